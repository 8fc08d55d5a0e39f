import { describe, expect, it } from 'vitest';
import { WORKSPACE } from '../../packages/foundation/primitives/src/curve25519/edwards25519/layout.ts';
import { refusalOf } from '../cells.ts';
import { exactly } from '../kinds/integers.ts';
import { editText, shipped } from '../test/plant.ts';
import { divisionStep } from './field/inversion-steps.ts';
import { ELEMENT_BYTES, P } from './field/limbs.ts';
import { claims } from './field.claims.ts';

/** Replaces one piece of a kernel's text. A space in `from` stands for any white space. */
function refusalAfter(kernel: string, about: string, from: string, to: string) {
  const [claim] = claims.filter((claim) => claim.kernel === kernel && claim.says.includes(about));
  const edit = (text: string) => text.replace(/\s+/g, ' ').replaceAll(' )', ')').replace(new RegExp(from), to);
  return refusalOf(claim, editText(shipped(kernel), edit));
}

describe('the division step of the specification', () => {
  it.each([1n, 2n, P - 1n, 2n ** 254n, 3n ** 160n])('inverts %s in 590 steps', (a) => {
    // With rows that start as 0 and 1, f's row becomes its factor of a, times 2^590.
    let state = [0n, P, a, 0n, 1n].map(exactly);
    for (let step = 0; step < 590; step++)
      state = [...divisionStep(state, state[0].min >= 0n, state[2].min % 2n !== 0n)];
    const [, f, g, row] = state.map(({ min }) => min);
    expect(g).toBe(0n);
    expect((f * row * a - 2n ** 590n) % P).toBe(0n);
  });
});

describe('the proof of inversion', () => {
  it.each(['edwards25519', 'edwards25519-wide'])('refuses 551 steps for 590 in %s', async (kernel) => {
    expect(await refusalAfter(kernel, '`invert`', 'i32.const 21\\)', 'i32.const 19)')).toMatch(
      'takes 551 division steps',
    );
  });

  it.each([
    ['another modulus', 'i64.const -19\\)', 'i64.const -17)', 'no loop takes'],
    ['another start for e', '(offset=144 \\S+ \\S+ \\(i64.const) 1', '$1 2', 'starting values'],
    ['a wrong inverse of 19', 'i64.const 141281819', 'i64.const 409717275', 'not applied exactly'],
    ['no final sign', 'i32.shr_s (\\(i32.load offset=136)', 'i32.shr_u $1', 'is wrong, or may overflow'],
    [
      'a step that is wrong for one delta',
      '\\(i64.sub \\(i64.const -1\\) (\\(local.get \\S+?\\))\\)',
      '(i64.sub (i64.extend_i32_u (i64.eq $1 (i64.const 200))) (i64.add $1 (i64.const 1)))',
      'division step is not',
    ],
  ])('refuses %s', async (_, from, to, reason) => {
    expect(await refusalAfter('edwards25519', '`invert`', from, to)).toMatch(reason);
  });
});

describe('the proof of the encodings', () => {
  it('refuses an encoding that is wrong only for p', async () => {
    const addsAndTakesOff =
      '(\\(i64.add \\(i64.mul \\S+ \\S+ \\(i64.const 19\\)\\) \\(i64.const) 19(.*?\\(i64.sub \\(i64.mul \\S+ \\S+ \\(i64.const 19\\)\\) \\(i64.const) 19';
    expect(await refusalAfter('edwards25519-wide', '`toBytes`', addsAndTakesOff, '$1 18$2 18')).toMatch(
      'is not brought below p',
    );
  });

  it('refuses an encoding that keeps a borrow in its top bits', async () => {
    const topMask = '(i64.load offset=64 \\S+ \\S+ \\(i64.const) 8388607';
    expect(await refusalAfter('edwards25519', '`toBytes`', topMask, '$1 16777215')).toMatch('comes out wrong');
  });

  it('refuses a decoding that reads the top bit', async () => {
    const topMask = '(i64.load32_u offset=28 \\S+ \\S+ \\(i64.const 8\\)\\) \\(i64.const) 8388607';
    expect(await refusalAfter('edwards25519', '`fromBytes`', topMask, '$1 16777215')).toMatch(
      'is wrong, or may overflow',
    );
  });
});

describe('an element at any address', () => {
  it.each(['fromBytes', 'toBytes', 'invert'])('refuses a %s that is undone at one address', async (name) => {
    const at = `(i32.const ${WORKSPACE + 7 * ELEMENT_BYTES})`;
    const wrapper = `(export "${name}" (func $$undo)) (func $$undo (param i32 i32)
      (i64.store ${at} (block (result i64) (i64.load ${at}) (call $1 (local.get 0) (local.get 1)))))`;
    const exported = `\\(export "${name}" \\(func (\\S+?)\\)\\)`;
    expect(await refusalAfter('edwards25519', `\`${name}\``, exported, wrapper)).toMatch('may lie in an element');
  });
});
