// The encodings and the inversion that the Edwards kernels export.
import { ENCODED, WORK, WORKSPACE } from '../../packages/foundation/primitives/src/curve25519/edwards25519/layout.ts';
import type { Claim } from '../claim.ts';
import type { Module } from '../wasm/decode.ts';
import { pointer } from '../wasm/machine.ts';
import type { Range } from '../wasm/memory.ts';
import { demand } from '../wasm/terms.ts';
import { proveFromBytes, proveToBytes } from './field/encoding.ts';
import { proveInversion } from './field/inversion.ts';
import { ELEMENT_BYTES, FIELDS, type Limbs, MAX_WEIGHT } from './field/limbs.ts';

/** Any element that overlaps no other, and lies outside `avoids`. */
const anyElement = (name: string, slot: number, avoids: Range) => ({
  ...pointer(name, WORKSPACE + slot * ELEMENT_BYTES, ELEMENT_BYTES),
  avoids,
});

const encodings = (limbs: Limbs): Claim => ({
  kernel: `edwards25519${limbs.suffix}`,
  property: 'arithmetic',
  says:
    "Through the driver's buffer, and for aligned elements outside it, `fromBytes` gives a reduced element for the low 255 bits of any 32 bytes, and `toBytes` " +
    `gives the one encoding below p of any element of weight up to ${MAX_WEIGHT}, which it reduces in place.`,
  prove(module: Module) {
    // A load may pass the end of the buffer, where the first element of the workspace lies.
    proveFromBytes(module, limbs, 'fromBytes', anyElement('out', 1, [ENCODED, WORKSPACE + 8]), ENCODED);
    proveFromBytes(module, limbs, 'fromBytes', WORKSPACE, ENCODED);
    proveToBytes(module, limbs, 'toBytes', ENCODED, anyElement('a', 0, [ENCODED, WORKSPACE]));
  },
});

const inversion = (limbs: Limbs, inPlace: boolean): Claim => ({
  kernel: `edwards25519${limbs.suffix}`,
  property: 'arithmetic',
  says:
    `\`invert\`, ${inPlace ? 'in place' : 'into another element'}, gives the reduced inverse of any element of weight up ` +
    `to ${MAX_WEIGHT} outside the kernel's work area, or 0 for 0, given the published theorem that 590 division steps suffice.`,
  prove(module: Module) {
    const a = anyElement('a', 0, [WORK, ENCODED]);
    const out = inPlace ? a : anyElement('out', 1, [WORK, ENCODED]);
    const written = proveInversion(module, limbs, 'invert', out, a, WORK, [out, a], ENCODED - WORK);
    demand(inPlace || written.every(([from]) => from !== a.at), '`invert` changes its operand');
  },
});

export const claims: Claim[] = FIELDS.flatMap((limbs) => [
  encodings(limbs),
  inversion(limbs, true),
  inversion(limbs, false),
]);
