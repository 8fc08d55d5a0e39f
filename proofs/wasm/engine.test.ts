// Holds the prover's model of Wasm to real engines: Node's, and Bun's for the wide instructions that Node lacks.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { between } from '../kinds/integers.ts';
import { wordsAsIntegers } from '../kinds/words.ts';
import { decode } from './decode.ts';
import { ACCESSES, COMPUTATIONS, EXTRA, VECTOR } from './instructions.ts';
import { run } from './machine.ts';
import { Memory } from './memory.ts';
import { constant, evaluator } from './terms.ts';

const BUN = fileURLToPath(new URL('../../e2e/node_modules/.bin/bun', import.meta.url));
const SLOTS = 8;
const TYPES = { 32: 0x7f, 64: 0x7e, 128: 0x7b };
const LOADS = { 32: 0x28, 64: 0x29, 128: VECTOR };
const STORES = { 32: 0x36, 64: 0x37, 128: VECTOR + 0x0b };

function leb128(number) {
  const [low, rest] = [Number(BigInt(number) & 127n), BigInt(number) >> 7n];
  return rest === (low & 64 ? -1n : 0n) ? [low] : [low | 128, ...leb128(rest)];
}
const opcode = (code) => (code < 256 ? [code] : [code >> 8, ...(code & 128 ? [code & 255, 1] : [code & 255])]);
const sized = (bytes) => [...leb128(bytes.length), ...bytes];
const bytesOf = (value) => Array.from({ length: 16 }, (_, index) => Number((value >> BigInt(8 * index)) & 255n));
const load = (width, slot) => [0x41, 0, ...opcode(LOADS[width]), 0, ...leb128(16 * slot)];
function literal(width, value) {
  if (width === 128) return [...opcode(VECTOR + 0x0c), ...bytesOf(value)];
  return [width === 32 ? 0x41 : 0x42, ...leb128(BigInt.asIntN(width, value))];
}

/** A module whose function `f` runs `code`, and stores the values that it leaves, of these widths, from slot 0 on. */
function moduleOf(code, widths) {
  const locals = [widths.length, ...widths.flatMap((width) => [1, TYPES[width]])];
  const stores = widths.map((width, at) => [0x21, at, 0x41, 0, 0x20, at, ...opcode(STORES[width]), 0, 16 * at]);
  const body = [...locals, ...code, ...stores.reverse().flat(), 0x0b];
  const exports = [2, ...sized([...Buffer.from('memory')]), 2, 0, 1, 0x66, 0, 0];
  const sections = { 1: [1, 0x60, 0, 0], 3: [1, 0], 5: [1, 1, 1, 1], 7: exports, 10: [1, ...sized(body)] };
  return [0, 97, 115, 109, 1, 0, 0, 0, ...Object.entries(sections).flatMap(([id, all]) => [+id, ...sized(all)])];
}

/** It is also sent to Bun as text. */
function onEngine({ module, memories }) {
  const { memory, f } = new WebAssembly.Instance(new WebAssembly.Module(Uint8Array.from(module))).exports;
  const bytes = new Uint8Array(memory.buffer);
  return memories.map((before) => {
    bytes.set(before);
    f();
    return [...bytes.subarray(0, before.length)];
  });
}

function onBun(job) {
  const program = `console.log(JSON.stringify((${onEngine})(await Bun.stdin.json())))`;
  return JSON.parse(execFileSync(BUN, ['-e', program], { input: JSON.stringify(job) }));
}

/** The memory after `f`: with the slots as constants, or as inputs whose formulas are evaluated afterwards. */
function onModel(module, slots, asInputs) {
  const memory = new Memory(65536);
  const inputs = memory.inputs(0, SLOTS, 128, 'slot');
  if (!asInputs) for (const [at, value] of slots.entries()) memory.store(16 * at, constant(128, value));
  const after = run(decode(Uint8Array.from(module)), 'f', [], { memory }).memory.words(0, SLOTS, 128);
  return after.map(evaluator(inputs.map((term, at) => [term, slots[at]]))).flatMap(bytesOf);
}

function expectSame(module, samples, asInputs, engine = onEngine) {
  const expected = engine({ module, memories: samples.map((slots) => slots.flatMap(bytesOf)) });
  expect(samples.map((slots) => onModel(module, slots, asInputs).join())).toEqual(expected.map(String));
}

/** Runs of these bytes reach the edges of lanes of every width. */
const edgy = fc.oneof(fc.constantFrom(0, 0, 255, 255, 128, 127, 1, 15, 16), fc.nat(255));
const vector = fc
  .tuple(fc.array(edgy, { minLength: 16, maxLength: 16 }), fc.constantFrom(1, 2, 4, 16))
  .map(([bytes, period]) => bytes.reduce((value, _, index) => (value << 8n) | BigInt(bytes[index % period]), 0n));
const slots = fc.array(vector, { minLength: SLOTS, maxLength: SLOTS });
const EDGES = [0n, 2n ** 128n - 1n, 2n ** 31n, 2n ** 63n, 0x8000_8000n].map((value) => Array(SLOTS).fill(value));
const SAMPLES = [...EDGES, ...fc.sample(slots, { numRuns: 60, seed: 1 })];
const isWide = (code) => code >= EXTRA && code < VECTOR;

function immediates({ name, immediateBytes }) {
  const most = name.includes('shuffle') ? 31 : Number(name.match(/x(\d+)\./)?.[1] ?? 1) - 1;
  return fc.array(fc.nat(most), { minLength: immediateBytes, maxLength: immediateBytes });
}

test.each([...COMPUTATIONS].map(([code, each]) => [each.name, code, each]))('%s', (_, code, computation) => {
  const { takes, gives, shifts, immediateBytes } = computation;
  for (const immediate of fc.sample(immediates(computation), { numRuns: immediateBytes ? 8 : 1, seed: 1 })) {
    const module = moduleOf([...takes.flatMap(load), ...opcode(code), ...immediate], gives);
    for (const asInputs of shifts ? [false] : [false, true])
      expectSame(module, SAMPLES, asInputs, isWide(code) ? onBun : onEngine);
  }
});

test.each([...ACCESSES].map(([code, each]) => [each.name, code, each]))('%s', (_, code, { width, widen }) => {
  const access = [...opcode(code), 0, 18];
  const module = widen
    ? moduleOf([0x41, 3, ...access], [width])
    : moduleOf([0x41, 3, ...load(width, 4), ...access], []);
  expectSame(module, SAMPLES, true);
});

test.each([
  ['select', [...load(64, 0), ...load(64, 1), ...load(32, 2), 0x1b], [64]],
  ['memory.fill', [0x41, 5, ...load(32, 3), 0x41, 21, ...opcode(EXTRA + 11), 0], []],
  ['if and else', [...load(32, 0), 0x04, 0x7f, 0x41, 7, 0x05, 0x41, 9, 0x0b], [32]],
  ['a branch out of a block', [0x02, 0x7f, 0x41, 7, ...load(32, 0), 0x0d, 0, 0x1a, 0x41, 9, 0x0b], [32]],
  ['a loop', [0x03, 0x40, 0x20, 0, 0x41, 3, 0x6a, 0x22, 0, 0x41, 40, 0x49, 0x0d, 0, 0x0b, 0x20, 0], [32]],
])('%s', (_, code, widths) => expectSame(moduleOf(code, widths), SAMPLES, false));

describe('random formulas', () => {
  const usable = [...COMPUTATIONS].filter(([code]) => !isWide(code));
  const WIDTHS = [32, 64, 128];
  const leaf = (width) =>
    fc.oneof(
      fc.nat(2).map((slot) => load(width, slot)),
      vector.map((value) => literal(width, value)),
    );
  const over = ([code, computation], smaller) => {
    const operands = computation.takes.map((width, index) =>
      computation.shifts && index === 1 ? fc.nat(70).map((bits) => literal(width, BigInt(bits))) : smaller[width],
    );
    return fc.tuple(...operands, fc.constant(opcode(code)), immediates(computation)).map((parts) => parts.flat());
  };
  /** Masks and shifts are what the terms simplify, so they come up most. */
  const weightOf = ({ name }) => (/\.(and|x?or|sh|rot|wrap|extend)/.test(name) ? 8 : 1);
  let formulas = Object.fromEntries(WIDTHS.map((width) => [width, leaf(width)]));
  for (let depth = 0; depth < 4; depth++) {
    const giving = (width) => usable.filter(([, { gives }]) => gives[0] === width);
    const choices = (width) =>
      giving(width).map((row) => ({ arbitrary: over(row, formulas), weight: weightOf(row[1]) }));
    formulas = Object.fromEntries(WIDTHS.map((width) => [width, fc.oneof(...choices(width))]));
  }

  test.each(WIDTHS)('of %i bits keep their values as terms are simplified', (width) => {
    const holds = (code, values) => expectSame(moduleOf(code, [width]), [values], true);
    fc.assert(fc.property(formulas[width], slots, holds), { numRuns: 1000, seed: 1 });
  });

  test.each([32, 64])('of %i bits stay within the bounds of their integers', (width) => {
    const holds = (code, values, shift) => {
      const memory = new Memory(65536);
      const inputs = memory.inputs(0, 2 * SLOTS, 64, 'word');
      const words = values.flatMap((value) => [value, value >> 64n].map((word) => BigInt.asIntN(64, word) >> shift));
      const read = wordsAsIntegers(inputs.map((term, at) => [term, between(words[at] - 2n, words[at] + 3n)]));
      const result = run(decode(Uint8Array.from(moduleOf(code, [width]))), 'f', [], { memory }).memory.load(
        0,
        width / 8,
      );
      const value = evaluator(inputs.map((term, at) => [term, BigInt.asUintN(64, words[at])]))(result);
      const [unsigned, signed, asSigned] = [read.unsigned(result), read.signed(result), BigInt.asIntN(width, value)];
      return unsigned.min <= value && value <= unsigned.max && signed.min <= asSigned && asSigned <= signed.max;
    };
    fc.assert(fc.property(formulas[width], slots, fc.bigInt(0n, 63n), holds), { numRuns: 500, seed: 1 });
  });
});
