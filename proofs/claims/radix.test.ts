import { expect, test } from 'vitest';
import { refusalOf } from '../cells.ts';
import { editText, shipped } from '../test/plant.ts';
import { concat, constant, lanes, type Term } from '../wasm/terms.ts';
import { base64, codesOf, decode, encode, hex, isDigit } from './radix/specification.ts';
import { claims } from './radix.claims.ts';

const bufferOf = (terms: Term[]) => Buffer.from(lanes(concat(terms), 8).map(({ value }) => Number(value)));

test.each([
  ['hex', hex(), /[0-9a-f]/i],
  ['base64', base64(constant(1, 0)), /[0-9a-z+/]/i],
  ['base64url', base64(constant(1, 1)), /[0-9a-z_-]/i],
] as const)("the specification of %s is Node's", (encoding, alphabet, digit) => {
  const bytes = Buffer.from(Array.from({ length: 768 }, (_, index) => index));
  const terms = [...bytes].map((byte) => constant(8, byte));
  const text = bytes.toString(encoding);
  expect(bufferOf(encode(alphabet, terms)).toString()).toBe(text);
  expect(bufferOf(decode(alphabet, codesOf(text)))).toEqual(bytes);
  for (const [code, term] of terms.slice(0, 256).entries())
    expect(isDigit(alphabet, term).value === 1n).toBe(digit.test(String.fromCharCode(code)));
});

const atFirstLoop = (fault: string): [RegExp, string] => [/\(loop \S+/, `$& ${fault}`];

test.each([
  ['encodeHex', 'one wrong digit', ['0x66656463', '0x67656463'], 'the text at 16'],
  [
    'encodeHex',
    'an early end for one length',
    atFirstLoop('(if (i32.eq (local.get $$0) (i32.const 9000)) (then (return)))'),
    'wrong number of steps',
  ],
  [
    'encodeHex',
    'a store where the output may lie',
    atFirstLoop('(i32.store (i32.const 64) (i32.const 0))'),
    'may lie in',
  ],
  ['decodeHex', 'a g for a digit in one place', ['0x67676767', '0x67686767'], 'the verdict is wrong'],
  ['decodeHex', 'a short filling', ['0x30303030)', '0x00303030)'], 'the filling'],
  ['decodeBase64', 'one wrong value', ['0xb9b9b9b9', '0xb9b9bab9'], 'decodes wrongly'],
] as const)('refuses %s with %s', async (name, _, [pattern, by], reason) => {
  const claim = claims.find(({ says }) => says.includes(name));
  const faulty = editText(shipped('radix'), (text) => text.replace(pattern, by));
  expect(claim && (await refusalOf(claim, faulty))).toContain(reason);
});
