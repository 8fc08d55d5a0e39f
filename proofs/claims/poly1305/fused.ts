// What the cipher's exports do to Poly1305, in a kernel that has both.
import {
  BATCH_BYTES,
  INPUT,
  OUTPUT,
  WINDOW_BYTES,
} from '../../../packages/foundation/primitives/src/stream/keystream/layout.ts';
import type { Conditions } from '../../kinds/conditions.ts';
import type { Module } from '../../wasm/decode.ts';
import { add, equal, select, shiftLeft, type Term, zeroExtend } from '../../wasm/terms.ts';
import { proveAbsorb, proveAbsorbs } from './absorbing.ts';
import { atMost, word } from './induction.ts';
import type { Mac } from './state.ts';

/** The driver's calls of `xorAndAbsorb`. The message lies from `start` to `end` of `window`, where `start` is a multiple of 32.
 * One batch is done already if `start` is not 0. */
export function driversCall(conditions: Conditions, window: Term): { parameters: Term[]; facts: Term[] } {
  const start = shiftLeft(zeroExtend(conditions.word(4, 'start'), 32), 5);
  const end = zeroExtend(conditions.word(15, 'end'), 32);
  const from = select(equal(start, word(0)), word(0), word(BATCH_BYTES));
  return {
    parameters: [from, end, add(start, window), add(end, window)],
    facts: [atMost(start, word(BATCH_BYTES)), atMost(start, end), atMost(end, word(WINDOW_BYTES))],
  };
}

/** Guesses which function does the work of the export `absorb`: the one that it calls, if it is so short. */
export function absorbersIndex({ exports, functions }: Module): number {
  const index = exports.get('absorb') as number;
  const calls = functions[index].code.filter((instruction) => instruction.kind === 'call');
  return calls.length === 1 ? calls[0].callee : index;
}

export function proveXorAndAbsorb(mac: Mac): void {
  const absorb = absorbersIndex(mac.module);
  proveAbsorb(mac, absorb);
  for (const window of [INPUT, OUTPUT]) {
    proveAbsorbs(mac, {
      callee: 'xorAndAbsorb',
      cipher: { absorb },
      arguments(conditions) {
        const call = driversCall(conditions, word(window));
        return { ...call, from: call.parameters[2], to: call.parameters[3] };
      },
    });
  }
}
