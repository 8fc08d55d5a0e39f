import { auth, hash, kdf } from 'saltworks';
import * as sha3 from 'saltworks/hash/sha3';
import { type Draw, keyed, noArguments, type Operation, operation } from './operation.ts';

const message = (draw: Draw) => [draw.plaintext()];

/** Twice, so that the state is saved and resumed halfway through a block. */
function fed<State extends { update(bytes: Uint8Array): unknown }>(state: State, bytes: Uint8Array): State {
  state.update(bytes);
  state.update(bytes);
  return state;
}

/** An XOF never ends by itself, and one that is left open keeps its place in the pool of saved states. */
function squeezedOnce(xof: sha3.Xof): Uint8Array {
  try {
    return xof.squeeze(200);
  } finally {
    xof.destroy();
  }
}

export const HASHES: Operation[] = [
  ...[hash.blake2b, hash.sha256, hash.sha512, sha3.sha3_256, sha3.sha3_512].map((digest) => operation(digest, message)),
  ...[hash.createBlake2b, hash.createSha256, hash.createSha512, sha3.createSha3_256, sha3.createSha3_512].map(
    (create) => operation(create, message, { drive: (start, bytes) => fed(start(), bytes).digest() }),
  ),
  operation(
    hash.blake2b,
    (draw) => [draw.plaintext(), { key: draw.key(32), salt: draw.fixed(16), personal: draw.fixed(8), length: 64 }],
    { variant: 'keyed' },
  ),
  operation(hash.createBlake2b, keyed, {
    variant: 'keyed',
    drive: (create, bytes, key) => fed(create({ key }), bytes).digest(),
  }),
  ...[hash.siphash24, hash.siphashx24].map((digest) => operation(digest, (draw) => [draw.plaintext(), draw.key(16)])),
  ...[sha3.shake128, sha3.shake256, sha3.turboShake128, sha3.turboShake256].map((xof) =>
    operation(xof, (draw) => [draw.plaintext(), { length: 200 }]),
  ),
  ...[sha3.createShake128, sha3.createShake256, sha3.createTurboShake128, sha3.createTurboShake256].map((create) =>
    operation(create, message, { drive: (start, bytes) => squeezedOnce(fed(start(), bytes)) }),
  ),

  ...[auth, auth.hmacSha256, auth.hmacSha512, auth.hmacSha512256, auth.blake2b, auth.poly1305].flatMap((mac) => [
    operation(mac.generateKey, noArguments),
    operation(mac.authenticate, keyed),
    operation(mac.verify, (draw) => {
      const parameters = keyed(draw);
      return [mac.authenticate(...parameters), ...parameters];
    }),
    operation(mac.createAuthenticator, keyed, { drive: (create, bytes, key) => fed(create(key), bytes).digest() }),
  ]),

  operation(kdf.generateKey, noArguments),
  operation(kdf.deriveKey, (draw) => [draw.key(32), { context: draw.fixed(8), id: 7 }]),
  ...[kdf.hkdfSha256, kdf.hkdfSha512].flatMap((hkdf) => [
    operation(hkdf.generateKey, noArguments),
    operation(hkdf.extract, (draw) => [draw.key(40), { salt: draw.fixed(16) }]),
    operation(hkdf.createExtractor, (draw) => [draw.plaintext(), draw.fixed(16)], {
      drive: (create, bytes, salt) => fed(create({ salt }), bytes).digest(),
    }),
    operation(hkdf.expand, (draw) => [draw.key(hkdf.KEY_BYTES), { info: draw.fixed(10), length: 100 }]),
  ]),
];
