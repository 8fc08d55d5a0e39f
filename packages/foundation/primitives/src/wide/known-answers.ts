// The wide instructions are new to engines, so each wide kernel must give a specification's answer before it is used.
import { NO_BYTES } from '@saltworks/core/internal';
import { withCurveOn } from '../curve25519/edwards25519/curve.ts';
import { basePoint, encodePoint, multiply } from '../curve25519/edwards25519/index.ts';
import * as edwards from '../curve25519/edwards25519/layout.ts';
import { clampScalar } from '../curve25519/scalar25519/clamp.ts';
import * as montgomery from '../curve25519/x25519/layout.ts';
import { type ClaimedKernel, type Kernel, lazyKernel } from '../kernel/kernel.ts';
import { CHACHA20_COUNTER, MEMORY_BYTES, SALSA20_COUNTER } from '../stream/keystream/layout.ts';
import { PADDED } from '../stream/pairing/aead.ts';
import { type SealAndOpen, sealAndOpen } from '../stream/pairing/driver.ts';
import { SECRETBOX } from '../stream/pairing/secretbox.ts';
import * as mac from '../stream/poly1305/layout.ts';

/** Tries an instance that nothing else will use. It may throw, which is a failure too. */
export type KnownAnswer = (instance: WebAssembly.Instance) => boolean;

const latin1 = (text: string) => Uint8Array.from(text, (character) => character.charCodeAt(0));
const hex = (text: string) => Uint8Array.from(text.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
const holds = (bytes: Uint8Array, at: number, answer: Uint8Array) =>
  answer.every((byte, index) => bytes[at + index] === byte);

function kernelOf<Exports>({ exports }: WebAssembly.Instance, scratchEnd: number): () => ClaimedKernel<Exports> {
  const bytes = new Uint8Array((exports.memory as WebAssembly.Memory).buffer);
  return lazyKernel(undefined, () => ({ ...exports, bytes }) as Kernel<Exports>, scratchEnd);
}

/** RFC 7748, section 6.1: Alice's public key, by the ladder and by the table. */
export function checkX25519(instance: WebAssembly.Instance): boolean {
  const claim = kernelOf<montgomery.Exports>(instance, montgomery.SCRATCH_BYTES);
  return (['multiply', 'multiplyBase'] as const).every((method) => {
    const kernel = claim();
    const { bytes } = kernel;
    bytes.set(hex('77076d0a7318a57d3c16c17251b26645df4c2f87ebc0992ab177fba51db92c2a'), montgomery.SCALAR);
    clampScalar(bytes, montgomery.SCALAR);
    bytes[montgomery.POINT] = 9;
    kernel[method]();
    return holds(bytes, montgomery.POINT, hex('8520f0098930a754748b7ddcb43ef75a0dbf3a0d26381af4eba4a98eaa9b4e6a'));
  });
}

/** RFC 8032, section 7.1, test 1: the public key, from the scalar that its secret key expands to. */
export function checkEdwards25519(instance: WebAssembly.Instance): boolean {
  return withCurveOn(kernelOf<edwards.Exports>(instance, edwards.SCRATCH_END)(), (curve) => {
    const base = basePoint(curve);
    const point = multiply(curve, hex('307c83864f2833cb427a2ef1c00a013cfdff2768d980c0a3a520f006904de94f'), base);
    // `multiply` makes no affine addition, so one is made here and taken back.
    curve.toAddend(base, base);
    curve.accumulateAffine(point, base, 0);
    curve.accumulate(point, base, 1);
    const encoded = new Uint8Array(32);
    encodePoint(curve, encoded, point);
    return holds(encoded, 0, hex('d75a980182b10ab7d54bfed3c964073a0ee172f3daa62325af021a68f707511a'));
  });
}

/** RFC 8439, section 2.5.2. */
export function checkPoly1305(instance: WebAssembly.Instance): boolean {
  const { bytes, startMac, absorb, finishMac } = kernelOf<mac.Poly1305Exports>(instance, mac.MAC_END)();
  const message = latin1('Cryptographic Forum Research Group');
  bytes.set(hex('85d6be7857556d337f4452fe42d506a80103808afb0db2fd4abff6af4149f51b'), mac.MAC_KEY);
  bytes.set(message, mac.MESSAGE);
  startMac(mac.MAC_KEY);
  absorb(mac.MESSAGE, mac.MESSAGE + message.length);
  finishMac();
  return holds(bytes, mac.MAC_BLOCK, hex('a8061dc1305136c6c22b8baf0c0127a9'));
}

type Sample = Record<'key' | 'nonce' | 'associatedData' | 'message' | 'tag', Uint8Array>;

/** Enough batches for the loop that runs cipher and MAC together. */
const LONG_BYTES = 1500;

/**
 * The tag covers the ciphertext, so it checks both. The samples are too short for the joint loop, so a longer message is
 * sealed by that loop, and opened by the separate passes that gave the sample's tag.
 */
function checkCipher({ seal, open }: SealAndOpen, { key, nonce, associatedData, message, tag }: Sample): boolean {
  const [sealed, opened, ownTag] = [LONG_BYTES, LONG_BYTES, tag.length].map((length) => new Uint8Array(length));
  seal(sealed, 0, ownTag, 0, message, nonce, key, associatedData);
  if (!holds(ownTag, 0, tag)) return false;
  const long = opened.map((_, index) => index);
  seal(sealed, 0, ownTag, 0, long, nonce, key, associatedData);
  return open(sealed, 0, ownTag, 0, opened, nonce, key, associatedData, true) && holds(opened, 0, long);
}

/** RFC 8439, section 2.8.2. */
export function checkChacha20Poly1305(instance: WebAssembly.Instance): boolean {
  return checkCipher(sealAndOpen(kernelOf(instance, MEMORY_BYTES), CHACHA20_COUNTER, 12, PADDED), {
    key: hex('808182838485868788898a8b8c8d8e8f909192939495969798999a9b9c9d9e9f'),
    nonce: hex('070000004041424344454647'),
    associatedData: hex('50515253c0c1c2c3c4c5c6c7'),
    message: latin1(
      "Ladies and Gentlemen of the class of '99: If I could offer you only one tip for the future, sunscreen would be it.",
    ),
    tag: hex('1ae10b594f09e26a7e902ecbd0600691'),
  });
}

/** Bernstein, "Cryptography in NaCl", section 10. */
export function checkSalsa20Poly1305(instance: WebAssembly.Instance): boolean {
  return checkCipher(sealAndOpen(kernelOf(instance, MEMORY_BYTES), SALSA20_COUNTER, 24, SECRETBOX), {
    key: hex('1b27556473e985d462cd51197a9a46c76009549eac6474f206c4ee0844f68389'),
    nonce: hex('69696ee955b62b73cd62bda875fc73d68219e0036b7a0b37'),
    associatedData: NO_BYTES,
    message: hex(
      'be075fc53c81f2d5cf141316ebeb0c7b5228c52a4c62cbd44b66849b64244ffce5ecbaaf33bd751a1ac728d45e6c61296cdc3c0123' +
        '3561f41db66cce314adb310e3be8250c46f06dceea3a7fa1348057e2f6556ad6b1318a024a838f21af1fde048977eb48f59ffd4924' +
        'ca1c60902e52f0a089bc76897040e082f937763848645e0705',
    ),
    tag: hex('f3ffc7703f9400e52a7dfb4b3d3305d9'),
  });
}
