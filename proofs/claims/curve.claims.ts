import type { Claim, Property } from '../claim.ts';
import type { Module } from '../wasm/decode.ts';
import { proveMultiplyBase } from './curve/base.ts';
import {
  MAX_DOUBLINGS,
  proveAccumulate,
  proveDouble,
  proveLookUp,
  provePowerForRoot,
  proveToAddend,
} from './curve/edwards.ts';
import { proveLadder } from './curve/ladder.ts';
import { LIMBWISE, proveLimbwise, proveReducing, REDUCING } from './curve/operations.ts';
import { FIELDS, type Limbs } from './field/limbs.ts';

/** One proof may show both that the bounds hold and that the formulas are right. */
function inBothFields(
  kernel: string,
  says: Partial<Record<Property, string>>,
  proveIn: (module: Module, field: Limbs) => void,
): Claim[] {
  return FIELDS.flatMap((field) => {
    const subject = { kernel: kernel + field.suffix, prove: (module: Module) => proveIn(module, field) };
    return Object.entries(says).map(([property, says]) => ({ ...subject, property: property as Property, says }));
  });
}

export const claims: Claim[] = [
  ...inBothFields(
    'edwards25519',
    {
      arithmetic:
        '`mul`, `square`, `mulSmall`, `reduce`, `setSmall` and `powerForRoot` give the right value modulo p, reduced, and `add`, `sub`, `addSub`, `swap` and `move` give the exact limbs, for all inputs within the stated weights, whichever elements are the same but the two outputs of `addSub`. A small number is from 0 to 2^17, a bit is 0 or 1, and the elements of `powerForRoot` lie outside the work area and the constant 2d.',
    },
    (module, field) => {
      for (const name of Object.keys(REDUCING)) proveReducing(module, field, name, name);
      for (const name of Object.keys(LIMBWISE)) proveLimbwise(module, field, name);
      provePowerForRoot(module, field);
    },
  ),
  ...inBothFields(
    'edwards25519',
    {
      arithmetic:
        'Given reduced points, and addends as `toAddend` makes them, `double`, `toAddend`, `accumulate` and `accumulateAffine` keep every element within its weight, and leave points reduced.',
      formulas: `\`double\`, for each count from 1 to ${MAX_DOUBLINGS}, and \`toAddend\` followed by \`accumulate\`, or by \`accumulateAffine\` if the addend's Z is 1, with either sign, are the formulas of RFC 8032, section 5.1.4, if the driver has stored 2d, and the point and the addend lie apart, outside the work area and that constant.`,
    },
    (module, field) => {
      proveDouble(module, field);
      proveToAddend(module, field, 'toAddend');
      proveAccumulate(module, field, 'accumulate');
      proveAccumulate(module, field, 'accumulateAffine', true);
    },
  ),
  ...inBothFields(
    'edwards25519',
    {
      formulas:
        'A new instance holds only zeros, and `lookUp` copies the limbs of the entry for each multiple from 1 to 8, and those of the stored identity for 0, affine or not, if the output, the row and that identity lie apart.',
    },
    proveLookUp,
  ),
  ...inBothFields(
    'x25519',
    {
      arithmetic:
        'In `multiply`, each operation of the field gets inputs within its weights, and is right modulo p, if the published bound on division steps holds.',
      formulas:
        'For every clamped scalar and every 32 bytes of u, `multiply` takes the 255 steps of RFC 7748, section 5, and gives the canonical encoding of x_2 / z_2, if the published bound on division steps holds.',
    },
    proveLadder,
  ),
  ...inBothFields(
    'x25519',
    {
      arithmetic:
        'In `multiplyBase`, each operation of the field gets inputs within its weights, and is right modulo p, if the published bound on division steps holds.',
      formulas:
        "For every clamped scalar, with u = 9, on the first call and on each later one, `multiplyBase` gives the canonical u of the scalar times the base point, if RFC 8032's addition is the group law and the published bound on division steps holds.",
    },
    proveMultiplyBase,
  ),
];
