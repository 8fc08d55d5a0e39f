// Errors are data: the fields say what was needed, what came and the fix, and the message agrees with them.
import { box, core, hash, hpke, kem, kx, memory, sealedBox, secretbox, sign, vrf } from 'saltworks';
import { expect, test } from 'vitest';
import { bytesIn, mapBytes, OPERATIONS, prepare } from '../operations/index.ts';

async function errorOf(action) {
  try {
    await action();
  } catch (error) {
    return error;
  }
}

/** These are driven on a copy that the driver makes, so a wrong value would not reach them. */
const DRIVEN_ON_COPY = /^(core\.(add|subtract|increment|wipe)|random\.randomFill|Secret)$|openReader/;

test.each(OPERATIONS.filter(({ name }) => !DRIVEN_ON_COPY.test(name)))(
  '$name names the argument, the type and the fix in fields of their own',
  async (operation) => {
    const { parameters, run } = prepare(operation);
    for (const replaced of bytesIn(parameters)) {
      const given = mapBytes(parameters, (bytes) => (bytes === replaced ? Promise.resolve(bytes) : bytes));
      const error = await errorOf(() => run(given));
      expect(error).toMatchObject({ code: 'INVALID_ARGUMENT', given: 'a Promise', advice: 'await it' });
      expect(error.message).toBe(`${error.argument} must be ${error.needed}, got a Promise; await it`);
    }
  },
);

const [boxPair, signPair] = [box.keyPair(), sign.keyPair()];
const secret = memory.Secret.from(new Uint8Array(32).fill(1));
const key = secretbox.generateKey();
const PUBLIC = { given: 'a Secret', advice: expect.stringContaining('is public') };
const SIGNING = { needed: '32 bytes long', given: '64', advice: expect.stringContaining('sign.toBoxSecretKey') };

test.each([
  ['a Secret as a box public key', () => box.sharedKey(secret, secret), { argument: 'theirPublicKey', ...PUBLIC }],
  ['a Secret as a kx public key', () => kx.clientKeys(boxPair, secret), { argument: 'serverPublicKey', ...PUBLIC }],
  ['a Secret as a sealed box public key', () => sealedBox.seal('', secret), PUBLIC],
  ['a Secret as a signing public key', () => sign.verify(new Uint8Array(64), '', secret), PUBLIC],
  ['a Secret as a VRF public key', () => vrf.draft03.verify(new Uint8Array(80), '', secret), PUBLIC],
  ['a Secret as a KEM public key', () => kem.encapsulate(secret), PUBLIC],
  ['a Secret as an encapsulated key', () => hpke.createRecipient(secret, secret), PUBLIC],
  ['a Secret as a nonce', () => secretbox.seal('', secret, key), { argument: 'nonce', ...PUBLIC }],
  ['a Secret as plain bytes', () => core.concat(secret), { given: 'a Secret', advice: 'call its expose()' }],
  ['a signing key to box', () => box.keyPairFromSecretKey(signPair.secretKey), SIGNING],
  ['a signing key to HPKE', () => hpke.createRecipient(boxPair.publicKey, signPair.secretKey), SIGNING],
  ['a seed to sign', () => sign.sign('', secret), { given: '32', advice: expect.stringContaining('keyPairFromSeed') }],
  ['a short ciphertext', () => secretbox.decrypt(new Uint8Array(3), key), { code: 'TRUNCATED', given: '3' }],
  ['a misspelt option', () => hash.blake2b('', { kye: key }), { given: 'kye', reason: 'unknown-option' }],
])('%s', async (_, action, facts) => {
  expect(await errorOf(action)).toMatchObject(facts);
});
