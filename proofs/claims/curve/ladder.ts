// x25519's `multiply` is the function of RFC 7748, section 5.
import * as layout from '../../../packages/foundation/primitives/src/curve25519/x25519/layout.ts';
import { type Choice, choicesOf } from '../../kinds/choices.ts';
import { exactly, type Integer } from '../../kinds/integers.ts';
import type { Module } from '../../wasm/decode.ts';
import { run } from '../../wasm/machine.ts';
import { Memory } from '../../wasm/memory.ts';
import { demand } from '../../wasm/terms.ts';
import type { Limbs } from '../field/limbs.ts';
import { atFirstLoop, byContracts, fieldContracts } from './contracts.ts';
import { anyValues, Elements, keyOf } from './elements.ts';
import { ladderStep } from './specification.ts';
import { Conversions, storeScalar } from './x25519.ts';

const { POINT, SCRATCH_BYTES, X1, X2, X3, Z2, Z3 } = layout;
const STATE = [X1, X2, Z2, X3, Z3];

export function proveLadder(module: Module, field: Limbs): void {
  const elements = new Elements(field);
  const conversions = new Conversions(module, elements);
  const before = new Memory(module.memoryBytes);
  const bits = storeScalar(before);
  const u = conversions.decode(before.inputs(POINT, 1, 256, 'u')[0]);

  // What the RFC holds once it has used bit t. Bit 255 is 0, as is the RFC's first `swap`.
  let t = 255;
  let expected = new Map<Choice, Integer[]>([[elements.always, [u, exactly(1), exactly(0), u, exactly(1)]]]);
  const atLoop = atFirstLoop((memory) => {
    for (const choice of elements.choices) {
      const held = STATE.flatMap((address) => elements.readAll(memory, address, [1], choice));
      demand(keyOf(...held) === keyOf(...(expected.get(choice) ?? [])), `the ladder is wrong at bit ${t}`);
    }
    demand(--t >= 0, 'the ladder has too many steps');
    // New names keep the polynomials small.
    const state = anyValues(STATE.length);
    for (const [place, address] of STATE.entries()) elements.write(memory, address, () => state[place]);
    const [bit, previous] = bits.slice(t);
    const steps = [false, true].map((swap) => ladderStep(state, swap));
    elements.choices = choicesOf([bit, previous]);
    expected = new Map(
      elements.choices.map((choice) => [choice, steps[Number(choice(bit).value ^ choice(previous).value)]]),
    );
  });

  const inPlaceOf = byContracts(module, [...fieldContracts(module, elements), ...conversions.contracts]);
  const { memory } = run(module, 'multiply', [], { memory: before, inPlaceOf, atLoop });
  demand(t === 0, 'the ladder has too few steps');
  // Bit 0 is 0, so the RFC's last swap does nothing.
  const last = (place: number) => (choice: Choice) => (expected.get(choice) as Integer[])[place];
  conversions.demandQuotient(memory, last(STATE.indexOf(X2)), last(STATE.indexOf(Z2)));
  memory.unchangedSince(before, [[0, SCRATCH_BYTES]]);
}
