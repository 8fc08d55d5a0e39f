// Uses every kernel that has a wide build, installs the Bun adapter halfway, and goes on with what it had begun.
import * as aead from '@saltworks/aead';
import { poly1305 } from '@saltworks/auth';
import * as box from '@saltworks/box';
import { install } from '@saltworks/bun';
import { toHex } from '@saltworks/encoding';
import * as secretbox from '@saltworks/secretbox';
import * as sign from '@saltworks/sign';
import { watchReplacedKernels } from '@saltworks/vectors/watch-kernels';

export default function program({ key: keyByte, message }) {
  const [key, nonce] = [32, 24].map((length) => new Uint8Array(length).fill(keyByte));
  const { publicKey, secretKey } = sign.keyPairFromSeed(key);
  const prepared = sign.prepare(publicKey);
  const begun = poly1305.createAuthenticator(key).update(message);
  function results() {
    const signature = sign.sign(message, secretKey);
    const made = [
      signature,
      box.keyPairFromSeed(key).publicKey,
      poly1305.authenticate(message, key),
      secretbox.seal(message, nonce, key),
      aead.seal(message, nonce, key),
    ];
    const verdicts = [message, 'forged'].flatMap((text) => [
      prepared.verify(signature, text),
      sign.verify(signature, text, publicKey),
    ]);
    return [...made.map((bytes) => toHex(bytes)), ...verdicts];
  }
  const before = results();
  install({ native: false });
  const replaced = watchReplacedKernels();
  return { before, after: results(), begun: toHex(begun.update(message).digest()), wideKernels: replaced.size };
}
