import { randomBytes, randomInt } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import * as lattice from '../../packages/foundation/primitives/src/lattice/mlkem768/layout.ts';
import { anyNumber, BYTE, twinOf } from '../claims/portable/twin.ts';
import { anyBits } from './bitwise.ts';
import { bundleOf } from './bundle.ts';
import { formulaOf, variablesOf } from './divisions.ts';
import { Script } from './interpreter.ts';
import { read, write } from './memory.ts';
import { integerOf } from './numbers.ts';

describe('on known numbers, it agrees with the engine', () => {
  function compare(folder, [from, length], calls, [output, size], [argumentOf, realArgumentOf] = []) {
    const text = bundleOf(`${folder}/portable.ts`);
    const twin = twinOf(text, argumentOf);
    const create = new Function(text.replace(/^import .*/gm, '').replace(/^export \{([^}]*)\}/m, 'return ($1)'))();
    const bytes = new Uint8Array(512);
    const real = { bytes, ...create(realArgumentOf?.(bytes)) };
    const input = randomBytes(length);
    real.bytes.set(input, from);
    write(twin.memory, BYTE, from, [...input]);
    for (const [name, ...values] of calls) {
      real[name](...values);
      twin.call(name, ...values);
    }
    expect(read(twin.memory, BYTE, output, size)).toEqual([...real.bytes.subarray(output, output + size)]);
  }

  test('in the field', () => {
    const calls = [
      ['fromBytes', 96, 0],
      ['square', 192, 96],
      ['sub', 192, 96, 192],
      ['mul', 96, 96, 192],
      ['toBytes', 0, 96],
    ];
    compare('curve25519/field25519', [0, 32], calls, [0, 32], [(bytes) => bytes, (bytes) => bytes]);
  });

  test('in Poly1305', () => {
    const calls = [['startMac', 256], ['absorb', 288, 341], ['absorb', 341, 400], ['finishMac']];
    compare(
      'stream/poly1305',
      [256, 200],
      calls,
      [32, 16],
      [(bytes) => new Map([['bytes', bytes]]), (bytes) => ({ bytes })],
    );
  });

  test('on scalars', () => {
    compare('curve25519/scalar25519', [0, 96], [['mulAdd']], [0, 32]);
  });

  test('in ML-KEM', () => {
    const { ROW, SUM, VECTOR } = lattice;
    const calls = [
      ['decode', ROW, 0, 12],
      ['sampleNoise', VECTOR],
      ['ntt', VECTOR],
      ['innerProduct'],
      ['inverseNtt', SUM],
      ['encode', 0, SUM, 10],
    ];
    compare('lattice/mlkem768', [0, 384], calls, [0, 320]);
  });
});

function resultOf(body, make) {
  const script = new Script(`let state = 0; const list = []; const f = (x) => { ${body} }; export { f };`);
  const input = make();
  return { input, result: script.call(script.exports.get('f'), input) };
}

describe('on an unknown number, its formula and bounds agree with the engine', () => {
  const samples = (min, max) => [min, max, 0, 1, ...Array.from({ length: 300 }, () => randomInt(min, max))];
  function expectValue(integer, modelled, real) {
    expect(modelled).toBe(BigInt(real));
    expect(integer.min <= modelled && modelled <= integer.max).toBe(true);
  }

  test.each([
    'x | 0',
    '~x',
    'x >> 7',
    'x >>> 7',
    'x >>> 0',
    'x << 9',
    'x << 41',
    'x & 0x0ff0f',
    'x & -19',
    '(x >> 31) & 3329',
    '(x & 255) | (x << 8)',
    'Math.floor(x * 0.125)',
    'x * 3 - ((x * 30 + 16384) >> 15) * 3329',
    '(x >> 16) * 17 - (((x >> 16) * 167 + 16384) >> 15) * 3329',
    'Int16Array.of(x)[0]',
    'Uint8Array.of(x)[0]',
    'Int32Array.of(x)[0]',
  ])('%s', (expression) => {
    const integer = integerOf(resultOf(`return ${expression}`, () => anyNumber(-(2 ** 40), 2 ** 40)).result);
    const [{ at }, real] = [formulaOf(integer.polynomial), new Function('x', `return ${expression}`)];
    for (const x of samples(-(2 ** 40), 2 ** 40)) expectValue(integer, at(BigInt(x)), real(x));
  });

  test.each([
    'x ^ (x >> 3)',
    '(x >>> 22) | (x << 10)',
    'x & (x << 1)',
    'x | (x >>> 1)',
    'Int16Array.of(x)[0]',
    'new Uint8Array(Int32Array.of(x).buffer)[2]',
  ])('%s, bit by bit', (expression) => {
    const { input, result } = resultOf(`return ${expression}`, () => anyBits(32));
    const [names, integer] = [input.bits.flatMap(variablesOf), integerOf(result)];
    const real = new Function('x', `return ${expression}`);
    for (const x of samples(0, 2 ** 32 - 1)) {
      const isOne = (monomial) => !monomial || monomial.split('*').every((name) => (x >>> names.indexOf(name)) & 1);
      const total = [...integer.polynomial].reduce(
        (sum, [monomial, factor]) => (isOne(monomial) ? sum + factor : sum),
        0n,
      );
      expectValue(integer, total, real(x));
    }
  });

  test('a carry by rounding leaves half a unit, and no less', () => {
    const body = 'return x - (x + 2.8e22 - 2.8e22)';
    const { min, max } = integerOf(resultOf(body, () => anyNumber(-(2 ** 50), 2 ** 50)).result);
    const left = [...samples(-(2 ** 40), 2 ** 40), 2 ** 21, 3 * 2 ** 21].map(new Function('x', body));
    expect([Math.min(...left), Math.max(...left)]).toEqual([Number(min), Number(max)]);
  });
});

test.each([
  ['return x * x', 'more than 53 bits'],
  ['return x * 8191 + x * 8191', 'more than 53 bits'],
  ['return x ? 1 : 0', 'a branch depends on an unknown'],
  ['return x < 5', 'a comparison depends on an unknown'],
  ['return new Uint8Array(4)[x & 3]', 'an index is unknown'],
  ['return new Uint8Array(4)[4]', 'out of range'],
  ['return (x * 0.5) | 0', 'a fraction'],
  ['return x | 1', 'may overlap'],
  ['state++', 'leaves state behind'],
  ['list.push(1)', 'leaves state behind'],
  ['if (false) { var state; }', 'a nested var'],
  ['return 2 ** 3', 'no model of **'],
  ['try {} finally {}', 'no model of TryStatement'],
])('refuses %s', (body, reason) => {
  expect(() => resultOf(body, () => anyNumber(-(2 ** 40), 2 ** 40))).toThrow(reason);
});
