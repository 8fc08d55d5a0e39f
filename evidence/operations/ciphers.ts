import { aead, box, type core, hazmat, sealedBox, secretbox } from 'saltworks';
import * as xBox from 'saltworks/box/xchacha20';
import * as xSealedBox from 'saltworks/sealed-box/xchacha20';
import * as xSecretbox from 'saltworks/secretbox/xchacha20';
import { type Draw, noArguments, type Operation, operation } from './operation.ts';

type Method<Result> = (...parameters: never[]) => Result;

interface Cipher {
  NONCE_BYTES: number;
  seal: Method<Uint8Array>;
  open: Method<Uint8Array>;
  sealDetached: Method<core.Detached<Uint8Array, number>>;
  openDetached: Method<Uint8Array>;
  encrypt?: Method<Uint8Array>;
  decrypt?: Method<Uint8Array>;
}

const apply = <Result>(method: Method<Result>, ...parameters: unknown[]): Result => method(...(parameters as never[]));

/** `keysOf` gives the parameters that follow the nonce. They must serve for both directions. */
function cipherOperations(
  { NONCE_BYTES, seal, open, sealDetached, openDetached, encrypt, decrypt }: Cipher,
  keysOf: (draw: Draw) => unknown[],
  optionsOf?: (draw: Draw) => object,
): Operation[] {
  const tail = (draw: Draw) => [draw.fixed(NONCE_BYTES), ...keysOf(draw), optionsOf?.(draw) ?? {}];
  const sealing = (draw: Draw) => [draw.plaintext(), ...tail(draw)];
  function opening(draw: Draw): unknown[] {
    const [message, ...rest] = sealing(draw);
    return [apply(seal, message, ...rest), ...rest];
  }
  /** Adds an `out` as long as the result of `method`. */
  const withOut = (method: Method<Uint8Array>, parameters: unknown[]) => [
    ...parameters.slice(0, -1),
    { ...(parameters.at(-1) as object), out: new Uint8Array(apply(method, ...parameters).length) },
  ];
  const withNonce = [
    operation(seal, sealing),
    operation(seal, (draw) => withOut(seal, sealing(draw)), { variant: 'into out' }),
    operation(open, opening),
    operation(open, (draw) => withOut(open, opening(draw)), { variant: 'into out' }),
    operation(sealDetached, sealing),
    operation(openDetached, (draw) => {
      const [message, ...rest] = sealing(draw);
      const { ciphertext, tag } = apply(sealDetached, message, ...rest);
      return [ciphertext, tag, ...rest];
    }),
  ];
  if (!encrypt || !decrypt) return withNonce;
  // Only an AEAD's `encrypt` and `decrypt` take options.
  const afterNonce = (draw: Draw) => tail(draw).slice(1, optionsOf ? undefined : -1);
  return [
    ...withNonce,
    operation(encrypt, (draw) => [draw.plaintext(), ...afterNonce(draw)]),
    operation(decrypt, (draw) => {
      const rest = afterNonce(draw);
      return [apply(encrypt, draw.plaintext(), ...rest), ...rest];
    }),
  ];
}

/** Their public key is the same for every seed. */
export const boxKeys = (draw: Draw): [Uint8Array, Uint8Array] => [hazmat.x25519Base(draw.fixed(32)), draw.key(32)];

export function boxKeyPair(draw: Draw): { publicKey: Uint8Array; secretKey: Uint8Array } {
  const secretKey = draw.key(32);
  return { publicKey: hazmat.x25519Base(secretKey), secretKey };
}

const AEADS = [
  aead.xchacha20poly1305,
  aead.chacha20poly1305,
  aead.chacha20poly1305Legacy,
  aead.aes256gcm,
  aead.aegis128l,
  aead.aegis256,
];

export const CIPHERS: Operation[] = [
  operation(secretbox.generateKey, noArguments),
  ...[secretbox, xSecretbox].flatMap((cipher) => cipherOperations(cipher, (draw) => [draw.key(32)])),

  operation(box.keyPair, noArguments),
  operation(box.keyPairFromSeed, (draw) => [draw.key(32)]),
  operation(box.keyPairFromSecretKey, (draw) => [draw.key(32)]),
  ...[box, xBox].flatMap((cipher) => [operation(cipher.sharedKey, boxKeys), ...cipherOperations(cipher, boxKeys)]),

  ...[sealedBox, xSealedBox].flatMap(({ seal, open }) => [
    operation(seal, (draw) => [draw.plaintext(), hazmat.x25519Base(draw.fixed(32))]),
    operation(open, (draw) => {
      const keyPair = boxKeyPair(draw);
      return [seal(draw.plaintext(), keyPair.publicKey), keyPair];
    }),
  ]),

  ...AEADS.flatMap((cipher) => [
    operation(cipher.generateKey, noArguments),
    ...cipherOperations(
      cipher,
      (draw) => [draw.key(cipher.KEY_BYTES)],
      (draw) => ({ associatedData: draw.fixed(13) }),
    ),
  ]),
];
