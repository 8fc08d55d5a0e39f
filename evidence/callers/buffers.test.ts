import { memory } from 'saltworks';
import { describe, expect, test } from 'vitest';
import { bytesIn, comparable, mapBytes, OPERATIONS, prepare } from '../operations/index.ts';
import { exposed, HOMES, LOSSES } from './buffers.ts';
import { outcomeOf, REFUSED } from './outcome.ts';

/** These give views of their input, by design. */
const VIEWS = ['core.split', 'core.view'];

describe.each(OPERATIONS)('$name', (operation) => {
  const outOf = (parameters) => parameters.at(-1)?.out;
  const inputsOf = (parameters) => bytesIn(parameters).filter((bytes) => bytes !== outOf(parameters));

  test('gives one result wherever its bytes lie, changes no input, and returns arrays of its own', async () => {
    const { parameters, run } = prepare(operation);
    const inputs = comparable(inputsOf(parameters));
    const expected = comparable(await run());
    for (const [home, move] of Object.entries(HOMES)) {
      const given = mapBytes(parameters, move);
      const result = await run(given);
      expect(comparable(result), home).toEqual(expected);
      expect(comparable(inputsOf(given)), home).toEqual(inputs);
      if (VIEWS.includes(operation.name)) continue;

      const outputs = bytesIn(result).filter((bytes) => bytes !== outOf(given));
      for (const bytes of outputs) {
        expect([bytes.constructor, bytes.buffer.constructor, bytes.buffer.byteLength, bytes.buffer.resizable]).toEqual([
          Uint8Array,
          ArrayBuffer,
          bytes.length,
          false,
        ]);
      }
      expect(new Set(outputs.map(({ buffer }) => buffer)).size).toBe(outputs.length);
      for (const bytes of inputsOf(given)) bytes.fill(0xff);
      expect(comparable(result), home).toEqual(expected);
      // Were an output kept, the next turn would show it.
      for (const bytes of outputs) bytes.fill(0xff);
    }
  });

  test('refuses each argument that cannot be read', async () => {
    const { parameters, run } = prepare(operation);
    for (const position of bytesIn(parameters).keys()) {
      for (const [what, loss] of Object.entries(LOSSES)) {
        const [given, strike] = exposed(parameters, position, loss);
        strike();
        expect(await outcomeOf(() => run(given)), `array ${position} ${what}`).toBe(REFUSED);
      }
    }
  });

  test('takes the same memory as any two inputs', async () => {
    const { parameters, run } = prepare(operation);
    const inputs = inputsOf(parameters);
    for (const longer of inputs) {
      for (const shorter of inputs.filter((bytes) => bytes !== longer && bytes.length <= longer.length)) {
        const alias = shorter.length === longer.length ? longer : longer.subarray(0, shorter.length);
        const using = (standIn) =>
          outcomeOf(() => run(mapBytes(parameters, (bytes) => (bytes === shorter ? standIn : bytes))));
        const expected = await using(alias.slice());
        expect(expected).not.toMatch(/^threw/);
        expect(await using(alias)).toBe(expected);
      }
    }
  });

  test('keeps the key that `use` lent, though its Secret is destroyed meanwhile', async () => {
    const { parameters, keys, run } = prepare(operation);
    const expected = await outcomeOf(run);
    for (const key of keys) {
      const secret = memory.Secret.from(key);
      const outcome = secret.use((lent) => {
        secret.destroy();
        memory.Secret.alloc(key.length).destroy();
        return outcomeOf(() => run(mapBytes(parameters, (bytes) => (bytes === key ? lent : bytes))));
      });
      expect(await outcome).toBe(expected);
    }
  });
});
