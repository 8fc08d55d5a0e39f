import { diffieHellman, generateKeyPairSync } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { refusalOf } from '../cells.ts';
import { difference, exactly, sum } from '../kinds/integers.ts';
import { editText, shipped } from '../test/plant.ts';
import { constantOf } from './curve/elements.ts';
import {
  added,
  BASE,
  curveD,
  doubled,
  IDENTITY,
  inverse,
  ladderStep,
  moduloP,
  negated,
} from './curve/specification.ts';
import { claims } from './curve.claims.ts';

const reduced = (values) => values.map((value) => exactly(constantOf(value)));
const over = (a, b) => moduloP(constantOf(a) * inverse(constantOf(b)));
const numberIn = (bytes) => BigInt(`0x${Buffer.from(bytes).reverse().toString('hex')}`);

describe('the specification', () => {
  const [ours, theirs] = [0, 1].map(() => generateKeyPairSync('x25519'));
  const numberOf = (key, type) => numberIn(key.export({ format: 'der', type }).subarray(-32));
  const k = (BigInt.asUintN(254, numberOf(ours.privateKey, 'pkcs8')) & -8n) | (1n << 254n);

  test("gives OpenSSL's shared secret by the ladder", () => {
    const u = numberOf(theirs.publicKey, 'spki');
    let state = [u, 1, 0, u, 1].map(exactly);
    for (let t = 254n; t >= 0n; t--) state = reduced(ladderStep(state, ((k ^ (k >> 1n)) >> t) % 2n === 1n));
    const secret = diffieHellman({ privateKey: ours.privateKey, publicKey: theirs.publicKey });
    expect(over(state[1], state[2])).toBe(numberIn(secret));
  });

  test("gives OpenSSL's public key by the group law", () => {
    const d = curveD();
    let point = IDENTITY;
    for (const bit of (k + 1n).toString(2)) point = reduced(added(doubled(point), bit === '1' ? BASE : IDENTITY, d));
    const [, Y, Z] = added(point, negated(BASE), d);
    expect(over(sum(Z, Y), difference(Z, Y))).toBe(numberOf(ours.publicKey, 'spki'));
  });
});

const constant = (from, to) => (text) => text.replaceAll(`.const ${from})`, `.const ${to})`);
/** Edits the text of an exported function. */
const within = (name, edit) => (text) => {
  const [, index] = text.match(`export "${name}" \\(func \\$(\\w+)`);
  return text.replace(new RegExp(`^ \\(func \\$${index}\\s[^]*?^ \\)`, 'm'), edit);
};
const exchanged = (a, b) => (text) =>
  text.replace(new RegExp(`"${a}"|"${b}"`, 'g'), (is) => `"${is === `"${a}"` ? b : a}"`);
/** Puts the first word of the memory back at the end, which undoes an output that lies there. */
const restoring = (text) =>
  text
    .replace(/^ {2}\((?!local )/m, '(local $saved i64) (local.set $saved (i64.load (i32.const 0))) (')
    .replace(/\)$/, '(i64.store (i32.const 0) (local.get $saved)))');

test.each([
  ['a wrong fold', 'edwards25519', '`mul`', constant(1216, 1215), /wrong value/],
  [
    'a carry that loses its sign',
    'edwards25519-wide',
    '`mul`',
    (text) => text.replace('shr_s', 'shr_u'),
    /wrong value/,
  ],
  ['a sum that skips a limb', 'edwards25519', '`mul`', within('add', constant(80, 64)), /wrong limb/],
  ['a squaring too few', 'edwards25519-wide', '`mul`', within('powerForRoot', constant(99, 98)), /power is wrong/],
  ['a loop that goes on and on', 'edwards25519-wide', '`mul`', within('powerForRoot', constant(99, -1)), /many calls/],
  ['another constant for 2d', 'edwards25519-wide', '`double`, for', constant(57728, 57536), /fixed address/],
  [
    'an affine sum for a full one',
    'edwards25519-wide',
    '`double`, for',
    exchanged('accumulate', 'accumulateAffine'),
    /sum is wrong/,
  ],
  ['a row that is read in part', 'edwards25519', '`lookUp`', within('lookUp', constant(8, 7)), /entry for 8/],
  ['an output that is undone at one address', 'edwards25519', '`lookUp`', within('lookUp', restoring), /fixed address/],
  ['a wrong a24', 'x25519-wide', '`multiply`', constant(121665, 121666), /wrong at bit 254/],
  [
    'a wrong bit of the scalar',
    'x25519-wide',
    '`multiply`',
    within('multiply', constant(254, 253)),
    /ladder is wrong|not a sum/,
  ],
  ['a step too few', 'x25519-wide', '`multiply`', within('multiply', constant(255, 254)), /too few steps/],
  [
    'a wrong base point',
    'x25519-wide',
    '`multiplyBase`',
    (text) => text.replace('\\1a\\d5', '\\1b\\d5'),
    /no known multiple/,
  ],
  ['a wrong 2d', 'x25519-wide', '`multiplyBase`', constant(60833, 60834), /2d is wrong/],
  [
    'a digit from the wrong bits',
    'x25519-wide',
    '`multiplyBase`',
    within('multiplyBase', constant(11, 10)),
    /do not add up/,
  ],
])('refuses %s in %s', async (_, kernel, subject, edit, reason) => {
  const claim = claims.find((each) => each.kernel === kernel && each.says.includes(subject));
  expect(await refusalOf(claim, editText(shipped(kernel), edit))).toMatch(reason);
});
