// What Saltworks relies on in its hosts, on the real engines.
import { createCipheriv } from 'node:crypto';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { libsodium, seededBytes } from '#testing';
import { isLeftOut } from '../engines/availability.ts';
import { CHROMIUM, runOnChromium } from '../engines/chromium.ts';
import { BUN_RUN, DENO_RUN, runOnHost } from '../engines/host.ts';
import { runOnWorkerd } from '../engines/workerd.ts';

const PORTABLE = '--conditions=saltworks-portable';

test.for([
  ['Deno', (entry) => runOnHost(DENO_RUN, entry)],
  ['Bun', (entry) => runOnHost(BUN_RUN, entry)],
  ['workerd', runOnWorkerd],
  ['Chromium', runOnChromium],
])('%s fills any buffer, stops a stream in mid-write and never transfers one bare', async ([name, run], { skip }) => {
  skip(name === 'Chromium' && (await isLeftOut(CHROMIUM)));
  expect(await run(join(import.meta.dirname, 'web.program.js'))).toEqual({
    filled: [true, true, true],
    aborted: ['aborted', 'aborted'],
    cancelled: 'cancelled',
    transferred: 24 + 17,
  });
});

test.each([
  // Deno's ChaCha20 is used only in place of portable code.
  ['deno', [...DENO_RUN, PORTABLE], ['aes256gcm', 'chacha20poly1305']],
  ['bun', BUN_RUN, ['aes256gcm']],
])("%s's own ciphers give the reference bytes for a message of several pieces", async (adapter, command, names) => {
  const lengths = { message: 2 * 65536 + 1001, nonce: 12, key: 32, associatedData: 5 };
  const bytes = Object.entries(lengths).map(([name, length]) => [name, seededBytes(length, name)]);
  const { message, nonce, key, associatedData } = Object.fromEntries(bytes);
  const input = Object.fromEntries(bytes.map(([name, value]) => [name, libsodium.to_hex(value)]));
  const gcm = createCipheriv('aes-256-gcm', key, nonce).setAAD(associatedData);
  const sealed = {
    aes256gcm: Buffer.concat([gcm.update(message), gcm.final(), gcm.getAuthTag()]).toString('hex'),
    chacha20poly1305: libsodium.crypto_aead_chacha20poly1305_ietf_encrypt(
      message,
      associatedData,
      null,
      nonce,
      key,
      'hex',
    ),
  };

  const report = await runOnHost(command, join(import.meta.dirname, 'ciphers.program.js'), { adapter, ...input });
  for (const name of names) {
    const expected = { sealed: sealed[name], opened: input.message, verdicts: [true, true, false] };
    expect(report[name]).toEqual([expected, expected]);
  }
});
