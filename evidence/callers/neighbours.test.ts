// Each parameter is given what is likeliest to be mistaken for it. The call gives the right value, or names the fix.
import { core, memory } from 'saltworks';
import { describe, expect, test } from 'vitest';
import { mapBytes, OPERATIONS, prepare } from '../operations/index.ts';
import { outcomeOf } from './outcome.ts';
import { neighboursOf, placesIn, reactive } from './values.ts';

/** These are driven through a copy, which would meet the wrong value before they do. */
const IN_PLACE = ['core.add', 'core.subtract', 'core.increment', 'core.wipe', 'random.randomFill'];

async function messageOf(call) {
  try {
    await call();
  } catch (error) {
    return error instanceof core.SaltworksError ? error.message : undefined;
  }
}

/** Two calls that both fail would have equal outcomes, so the plain call must succeed. */
async function resultOf(call) {
  const outcome = await outcomeOf(call);
  expect(outcome).toMatch(/^gave /);
  return outcome;
}

describe.each(OPERATIONS)('$name', (operation) => {
  const driven = IN_PLACE.includes(operation.name) ? { ...operation, call: operation.subject } : operation;

  test('gives the right value for a wrong neighbour, or names the fix', async () => {
    const { parameters, keys, run } = prepare(driven);
    const expected = await resultOf(run);
    const faults = [];
    for (const { path, value, holding } of placesIn(parameters)) {
      for (const [what, [make, fix]] of Object.entries(neighboursOf(value))) {
        const neighbour = make(value);
        const call = () => run(holding(neighbour));
        // Text is a message in its own right, which stands for its UTF-8. It is never a key.
        const isMessage = what === 'hex text' && !keys.includes(value);
        const right = isMessage ? await outcomeOf(() => run(holding(Buffer.from(neighbour)))) : expected;
        const outcome = await outcomeOf(call);
        if (outcome === right && !outcome.startsWith('threw ')) continue;
        const message = await messageOf(call);
        // To wipe a converted copy would be no fix.
        const advice = operation.name === 'core.wipe' ? /must be a Uint8Array/ : fix;
        if (!advice.test(message ?? '')) faults.push(`${path} as ${what}: ${message ?? outcome.slice(0, 80)}`);
      }
    }
    expect(faults, faults.join('\n')).toEqual([]);
  });

  test("takes its arguments, with Secrets for keys, out of Vue's reactive()", async () => {
    const { parameters, keys, run } = prepare(operation);
    const given = mapBytes(parameters, (bytes) => (keys.includes(bytes) ? memory.Secret.from(bytes) : bytes));
    expect(await outcomeOf(() => run(reactive(given)))).toBe(await resultOf(run));
  });
});

/** X25519's public key, and X-Wing's public key and encapsulated key. */
const PUBLIC_LENGTHS = [32, 1216, 1120];

// Two keys of plain bytes and one length cannot be told apart. A Secret can.
test.each(OPERATIONS.filter(({ name }) => /^(box|sealed|kx|hpke)/.test(name) && !name.includes('.keyPair')))(
  '$name refuses a Secret in the place of each public key',
  async (operation) => {
    const { parameters, keys, run } = prepare(operation);
    const places = placesIn(parameters).filter(
      ({ value }) => PUBLIC_LENGTHS.includes(value?.length) && !keys.includes(value),
    );
    expect(places).not.toEqual([]);
    for (const { path, value, holding } of places) {
      expect(await messageOf(() => run(holding(memory.Secret.from(value)))), path).toMatch(/got a Secret/);
    }
  },
);

// `keyPair(seed)` would give a random pair, and `createSha256(message)` the digest of nothing. Those left out
// take a key.
test.each(
  OPERATIONS.filter(
    ({ name }) => /\.(keyPair|create\w+)$/.test(name) && !/^(auth|secretstream|hpke.*create)/.test(name),
  ),
)('$name does not ignore bytes that are its only argument', async ({ subject }) => {
  for (const input of [new Uint8Array(32), memory.Secret.alloc(32)]) {
    expect(await messageOf(() => subject(input))).toMatch(/must be|keyPairFromSeed|update\(\)/);
  }
});
