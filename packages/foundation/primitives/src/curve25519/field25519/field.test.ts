import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createScratch } from '../../kernel/kernel.ts';
import { ELEMENT_BYTES, ENCODED_BYTES, MAX_WEIGHT } from './field.ts';
import { PORTABLE_LIMBS, portableLimbStart as start } from './limbs.ts';
import { createPortableField } from './portable.ts';
import { invert, powerForRoot } from './powers.ts';

const P = 2n ** 255n - 19n;
const [A, B, C, ENCODED, WORK, , , END] = Array.from({ length: 8 }, (_, index) => index * ELEMENT_BYTES);

const { bytes } = createScratch(END);
const doubles = new Float64Array(bytes.buffer);
const portable = createPortableField(bytes);
const field = {
  ...portable,
  invert: () => invert(portable, A, A, WORK),
  powerForRoot: () => powerForRoot(portable, A, A, WORK),
};
// BigInt() throws unless the limb is a whole multiple of its scale.
const getLimb = (element, index) => BigInt(doubles[element / 8 + index] / 2 ** start(index));
const setLimb = (element, index, limb) => doubles.set([Number(limb) * 2 ** start(index)], element / 8 + index);

const indices = Array.from({ length: PORTABLE_LIMBS }, (_, index) => index);
const mod = (value) => ((value % P) + P) % P;
const bound = (index) => BigInt(Math.floor(1.01 * 2 ** (start(index + 1) - start(index) - 1)));
const limbsAt = (element) => indices.map((index) => getLimb(element, index));
const valueAt = (element) => mod(limbsAt(element).reduce((sum, limb, i) => sum + (limb << BigInt(start(i))), 0n));
const power = (base, exponent) =>
  exponent ? mod(power(mod(base * base), exponent >> 1n) * (exponent & 1n ? base : 1n)) : 1n;
const encoding = (value) => Buffer.from(value.toString(16).padStart(64, '0'), 'hex').reverse().toString('hex');
const check = (...property) => fc.assert(fc.property(...property), { seed: 25519, numRuns: 300 });

function put(element, limbs) {
  for (const index of indices) setLimb(element, index, limbs[index]);
  return valueAt(element);
}

/** Limbs up to the bound. Columns are fullest when all are near it with one sign; the offsets vary the low bits. */
function ofWeight(weight) {
  const limbs = (limb) => fc.tuple(...indices.map((index) => limb(BigInt(weight) * bound(index))));
  const near = (sign) => limbs((most) => fc.bigInt(0n, 3n).map((offset) => sign * (most - offset)));
  return fc.oneof(
    near(1n),
    near(-1n),
    limbs((most) => fc.constantFrom(most, -most, 0n, 1n, -1n)),
    limbs((most) => fc.bigInt(-most, most)),
  );
}

function expectReduced(element, value) {
  expect(valueAt(element)).toBe(mod(value));
  expect(limbsAt(element).filter((limb, index) => limb > bound(index) || -limb > bound(index))).toEqual([]);
}

function expectEncoding(element, value) {
  field.toBytes(ENCODED, element);
  expect(Buffer.from(bytes.subarray(ENCODED, ENCODED + ENCODED_BYTES)).toString('hex')).toBe(encoding(mod(value)));
  expectReduced(element, value);
}

const anywhere = fc.constantFrom(A, B, C);
const heaviest = ofWeight(MAX_WEIGHT);
const small = fc.oneof(fc.constantFrom(0, 1, 121665, 2 ** 17), fc.nat(2 ** 17));

// `npm run prove` covers the Wasm fields.
describe('the portable 25519 field', () => {
  it.each([1, 2, 3, 4, 6, 12])('multiplies weight %i by the most that it may, into any element', (weight) => {
    check(ofWeight(weight), ofWeight(MAX_WEIGHT / weight), anywhere, (a, b, out) => {
      const product = put(A, a) * put(B, b);
      field.mul(out, A, B);
      expectReduced(out, product);
    });
  });

  it('squares weight 3, as a square and as a product', () => {
    check(ofWeight(3), anywhere, (a, out) => {
      const square = put(A, a) ** 2n;
      field.square(out, A);
      expectReduced(out, square);
      put(A, a);
      field.mul(out, A, A);
      expectReduced(out, square);
    });
  });

  it('reduces the heaviest element, alone and times a small factor', () => {
    check(heaviest, small, anywhere, (a, factor, out) => {
      const value = put(A, a);
      field.mulSmall(out, A, factor);
      expectReduced(out, value * BigInt(factor));
      put(A, a);
      field.reduce(out, A);
      expectReduced(out, value);
    });
  });

  it.each([
    ['add', 1n],
    ['sub', -1n],
  ])('does %s limb by limb, with any aliasing', (name, sign) => {
    check(ofWeight(6), ofWeight(6), anywhere, fc.constantFrom(A, B), (a, b, out, other) => {
      put(A, a);
      put(B, b);
      const expected = limbsAt(other).map((limb, index) => a[index] + sign * limb);
      field[name](out, A, other);
      expect(limbsAt(out)).toEqual(expected);
    });
  });

  it('adds and subtracts at once, over either input', () => {
    check(ofWeight(6), ofWeight(6), fc.shuffledSubarray([A, B, C], { minLength: 2 }), (a, b, [sum, difference]) => {
      put(A, a);
      put(B, b);
      field.addSub(sum, difference, A, B);
      expect(limbsAt(sum)).toEqual(a.map((limb, index) => limb + b[index]));
      expect(limbsAt(difference)).toEqual(a.map((limb, index) => limb - b[index]));
    });
  });

  it('inverts values around each power of two, and their negatives', () => {
    for (let bit = 0n; bit < 255n; bit++) {
      for (const value of [-1n, 0n, 1n].flatMap((offset) => [(1n << bit) + offset, mod(offset - (1n << bit))])) {
        bytes.set(Buffer.from(encoding(value), 'hex'), ENCODED);
        field.fromBytes(A, ENCODED);
        field.invert();
        expect(value ? mod(valueAt(A) * value) : valueAt(A)).toBe(value ? 1n : 0n);
      }
    }
  });

  it('sets a small value over whatever was there', () => {
    check(heaviest, small, (a, value) => {
      put(A, a);
      field.setSmall(A, value);
      expectReduced(A, BigInt(value));
    });
  });

  it.each(['swap', 'move'])('does a %s only when the bit is 1', (name) => {
    check(heaviest, heaviest, fc.nat(1), (a, b, bit) => {
      put(A, a);
      put(B, b);
      field[name](A, A, bit);
      field[name](A, B, bit);
      expect([limbsAt(A), limbsAt(B)]).toEqual(bit ? [b, name === 'swap' ? a : b] : [a, b]);
    });
  });

  it('encodes the heaviest element canonically', () => {
    check(heaviest, (a) => expectEncoding(A, put(A, a)));
  });

  it('decodes and encodes values around 0, p, half of p and each power of two, ignoring the top bit', () => {
    const centres = [0n, P, P / 2n, 2n ** 255n + P, ...Array.from({ length: 256 }, (_, bit) => 2n << BigInt(bit))];
    for (const centre of centres) {
      for (const offset of [-20n, -19n, -18n, -2n, -1n, 0n, 1n, 2n, 18n, 19n]) {
        const encoded = BigInt.asUintN(256, centre + offset);
        const value = BigInt.asUintN(255, encoded);
        bytes.set(Buffer.from(encoding(encoded), 'hex'), ENCODED);
        field.fromBytes(A, ENCODED);
        expectReduced(A, value);
        expectEncoding(A, value);
      }
    }
  });

  it.each([
    ['invert', P - 2n],
    ['powerForRoot', 2n ** 252n - 3n],
  ])('raises to the exponent of %s, zero included', (name, exponent) => {
    check(fc.oneof(ofWeight(3), ofWeight(3), fc.constant(indices.map(() => 0n))), (a) => {
      const value = put(A, a);
      field[name]();
      expectReduced(A, power(value, exponent));
    });
  });
});
