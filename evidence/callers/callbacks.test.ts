import { describe, expect, test } from 'vitest';
import { bytesIn, mapBytes, OPERATIONS, prepare } from '../operations/index.ts';
import { CHANGES, exposed, LOSSES } from './buffers.ts';
import { callWithCallbacks, onTurn } from './callbacks.ts';
import { outcomeOf, REFUSED } from './outcome.ts';

const copied = (parameters) => mapBytes(parameters, (bytes) => Uint8Array.from(bytes));

/** The operation's arguments, with empty options added where it takes them, its result, and how often it calls back. */
async function survey(operation, seed) {
  const listed = prepare(operation, seed).parameters;
  for (const parameters of [[...listed, {}], listed]) {
    let turns = 0;
    const plain = await outcomeOf(() => callWithCallbacks(operation, copied(parameters), () => turns++));
    if (plain.startsWith('gave')) return { parameters, plain, turns };
  }
  throw new Error(`${operation.name} fails on its own arguments`);
}

const surveyed = [];
for (const operation of OPERATIONS) surveyed.push({ name: operation.name, operation, ...(await survey(operation, 0)) });
const callingBack = surveyed.filter(({ turns }) => turns > 0);

test('getters, the random source and the allocator all call back', () => {
  expect(callingBack.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['secretbox.seal', 'sealedBox.seal', 'hazmat.x25519']),
  );
});

describe.each(callingBack)('$name', ({ operation, parameters, plain, turns }) => {
  test('acts as if an argument that a callback spoils had been spoilt before the call, or after it', async () => {
    const faults = [];
    for (const position of bytesIn(parameters).keys()) {
      for (const [what, mishap] of Object.entries({ ...LOSSES, ...CHANGES })) {
        const struckOn = (turn) => {
          const [given, strike] = exposed(parameters, position, mishap);
          if (turn < 0) strike();
          return outcomeOf(() => callWithCallbacks(operation, given, onTurn(turn, strike)));
        };
        for (let turn = 0; turn < turns; turn++) {
          const outcome = await struckOn(turn);
          if (outcome === plain || outcome === REFUSED) continue;
          if (what in CHANGES && outcome.startsWith('gave') && outcome === (await struckOn(-1))) continue;
          faults.push(`array ${position} ${what} in callback ${turn}: ${outcome.slice(0, 60)}`);
        }
      }
    }
    expect(faults).toEqual([]);
  }, 60_000);

  test('can be called again from inside any of its callbacks', async () => {
    const other = await survey(operation, 1);
    for (let turn = 0; turn < turns; turn++) {
      let inner: unknown;
      const callAgain = onTurn(turn, () => {
        inner = outcomeOf(() => callWithCallbacks(operation, copied(other.parameters)));
      });
      expect(await outcomeOf(() => callWithCallbacks(operation, copied(parameters), callAgain))).toBe(plain);
      expect(await inner).toBe(other.plain);
    }
  });
});
