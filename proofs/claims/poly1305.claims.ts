import { OUTPUT } from '../../packages/foundation/primitives/src/stream/keystream/layout.ts';
import { MAC_KEY } from '../../packages/foundation/primitives/src/stream/poly1305/layout.ts';
import type { Claim } from '../claim.ts';
import type { Module } from '../wasm/decode.ts';
import { proveAbsorb } from './poly1305/absorbing.ts';
import { proveFinish } from './poly1305/finish.ts';
import { proveXorAndAbsorb } from './poly1305/fused.ts';
import { Mac, NARROW, WIDE } from './poly1305/state.ts';

function claimsOf(kernel: string): Claim[] {
  const isFused = !kernel.startsWith('poly1305');
  const macOf = (module: Module) =>
    new Mac(module, kernel.endsWith('-wide') ? WIDE : NARROW, isFused ? OUTPUT : MAC_KEY);
  const claim = (says: string, prove: (mac: Mac) => void): Claim => ({
    kernel,
    property: 'arithmetic',
    says,
    prove: (module: Module) => prove(macOf(module)),
  });
  const claims = [
    claim(
      'After `startMac` on a zeroed state, with the key where the driver puts it, `absorb` takes just the bytes given, in order, for every range past the state up to address 33,344 and however many bytes wait: each block makes h = (h + block) r modulo 2^130 - 5, with r clamped, and every limb stays within its bound.',
      (mac) => proveAbsorb(mac, 'absorb'),
    ),
    claim(
      '`finishMac` pads and absorbs the bytes that wait, reduces h fully and adds s, for every key and every h within those bounds.',
      proveFinish,
    ),
  ];
  const fused = claim(
    '`xorAndAbsorb` absorbs in the same way just the given bytes of the input or the output, as they are when it returns, for every end within a window and every start up to 256 that is a multiple of 32, if the cipher runs to the same end, from offset 0 for a start of 0 and else from 256.',
    proveXorAndAbsorb,
  );
  return isFused ? [...claims, fused] : claims;
}

export const claims: Claim[] = ['poly1305', 'salsa20poly1305', 'chacha20poly1305'].flatMap((name) =>
  [name, `${name}-wide`].flatMap(claimsOf),
);
