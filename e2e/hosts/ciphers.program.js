// Calls the host's ciphers themselves: through the API, Saltworks would cover for one that declines.
import * as bun from '@saltworks/bun';
import { currentPlatform } from '@saltworks/core/internal';
import * as deno from '@saltworks/deno';
import { fromHex, toHex } from '@saltworks/encoding';

export default function ({ adapter, ...hex }) {
  ({ bun, deno })[adapter].install();
  const [message, ...inputs] = [hex.message, hex.nonce, hex.key, hex.associatedData].map((text) => fromHex(text));
  const report = {};
  for (const name of ['aes256gcm', 'chacha20poly1305']) {
    const cipher = currentPlatform().native[name];
    if (!cipher) continue;
    report[name] = [false, true].map((writeEarly) => {
      const [ciphertext, opened, tag] = [message.length, message.length, 16].map((length) => new Uint8Array(length));
      const opens = () => cipher.open(opened, ciphertext, tag, ...inputs, writeEarly);
      const verdicts = [cipher.seal(ciphertext, tag, message, ...inputs, writeEarly), opens()];
      const bytes = { sealed: toHex(ciphertext) + toHex(tag), opened: toHex(opened) };
      ciphertext[70_000] ^= 1;
      return { ...bytes, verdicts: [...verdicts, opens()] };
    });
  }
  return report;
}
