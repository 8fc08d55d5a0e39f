// Data in an argument that a function does not take is refused, and the same function still serves as a callback.
import { age, box, encoding, hash, hazmat, keys, memory, random, secretbox, sign } from 'saltworks';
import { describe, expect, test } from 'vitest';
import { expectCode } from '#testing';
import { OPERATIONS, prepare } from '../operations/index.ts';
import { outcomeOf } from './outcome.ts';

/** These take any number of arguments, or are a class. */
const UNBOUNDED = /^(core\.(concat|split|wipe)|Secret)$/;
const BYTES = Uint8Array.of(1, 2, 3);
const IGNORED = expect.objectContaining({ code: 'INVALID_ARGUMENT', reason: 'ignored-argument' });

/** Runs an operation with `extra` after all that its function takes. */
async function runWith(operation, extra) {
  const { subject } = operation;
  const standIn = (...given) => subject(...Array.from({ length: takenBy(operation) }, (_, at) => given[at]), ...extra);
  return prepare({ ...operation, call: (...parameters) => operation.drive(standIn, ...parameters) }).run();
}

/** Some functions declare one parameter more than they take, to name the fix for data there. */
const DECLARES_ONE_MORE = /\.keyPair$|create(Sha(256|512|3_\d+)|Signer|Verifier)$|^(secret)?box[^.]*\.(en|de)crypt$/;
const takenBy = ({ name, subject }) => subject.length - Number(DECLARES_ONE_MORE.test(name.split(' ')[0]));

describe.each(OPERATIONS.filter(({ name }) => !UNBOUNDED.test(name)))('$name', (operation) => {
  const taken = takenBy(operation);

  test('refuses data that it would ignore', async () => {
    const data = ['more', BYTES, BYTES.buffer, memory.Secret.from(BYTES)];
    for (const value of taken ? [...data, { armor: true }, { key: BYTES }, ['more']] : data) {
      await expect(runWith(operation, [value])).rejects.toEqual(IGNORED);
      await expect(runWith(operation, [undefined, value])).rejects.toEqual(IGNORED);
    }
  });

  test("allows what a callback's caller adds", async () => {
    const expected = await outcomeOf(prepare(operation).run);
    const added = [[0, BYTES], [new Event('click')], [{ signal: new AbortController().signal }], [undefined, null, {}]];
    for (const extra of added) {
      expect(await outcomeOf(() => runWith(operation, taken || extra[0] !== 0 ? extra : [7, ...extra]))).toBe(expected);
    }
  });
});

describe('as a callback', () => {
  // FIPS 180-4's first example.
  const ABC = 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad';

  test.each([
    ['map', (callback) => ['abc'].map(callback)],
    ['Array.from', (callback) => Array.from(['abc'], callback)],
    ['a Map', (callback) => new Map([['name', 'abc']]).forEach(callback)],
    ['a Map with bytes for keys', (callback) => new Map([[BYTES, 'abc']]).forEach(callback)],
    ['a Set', (callback) => new Set(['abc']).forEach(callback)],
    ['Headers', (callback) => new Headers({ name: 'abc' }).forEach(callback)],
    ['replace', (callback) => 'xabc'.replace('abc', callback)],
    ['replace with groups', (callback) => 'xabc'.replace(/(a)(?<rest>bc)/, callback)],
    ["a record's value, key and whole", (callback) => callback('abc', 'name', { name: 'abc' })],
    ["a stream's chunk, encoding and callback", (callback) => callback('abc', 'buffer', () => {})],
  ])('sha256 serves %s', (_, drive) => {
    const digests = [];
    drive((...given) => digests.push(encoding.toHex(hash.sha256(...given))));
    expect(digests).toEqual([ABC]);
  });

  test("a typed array's map and an array's reduce work", () => {
    expect(Uint8Array.of(1, 1).map(random.randomUniform)).toEqual(Uint8Array.of(0, 0));
    expect(new Uint32Array(2).map(random.randomUint32)).toHaveLength(2);
    const scalars = [1, 2, 3].map((low) => Uint8Array.of(low, ...new Uint8Array(31)));
    expect(scalars.reduce(hazmat.scalar25519.add).expose()[0]).toBe(6);
  });

  test('a generator serves any list, and a record from a promise', async () => {
    for (const list of [['ann'], [BYTES], [{ id: 1 }]]) expect(list.map(secretbox.generateKey)[0]).toHaveLength(32);
    expect(['ann'].map(box.keyPair)[0].publicKey).toHaveLength(32);
    expect(await Promise.resolve({ id: 1 }).then(secretbox.generateKey)).toHaveLength(32);
  });
});

test('a length after ignored data does not pass for an index', () => {
  expect(() => hash.sha256('a', 'b', 32)).toThrow(IGNORED);
  expect(() => hash.sha256(BYTES, BYTES, BYTES, 32)).toThrow(IGNORED);
});

test('allows an argument that changes nothing', () => {
  for (const extra of ['utf8', 'uint8array', '', new Uint8Array(), { key: undefined }]) {
    expect(hash.sha256('abc', extra)).toEqual(hash.sha256('abc'));
  }
  const { publicKey } = sign.keyPair();
  expect(keys.ed25519.importPublicKey(keys.ed25519.exportPublicKey(publicKey, 'pem'), 'pem')).toEqual(publicKey);
});

test('names what it would ignore, and none of its content', () => {
  const { recipient } = age.generateIdentity();
  expectCode(
    () => age.encrypt('text', { recipients: recipient }, recipient),
    'INVALID_ARGUMENT',
    /^this call would ignore a string; pass no more arguments than 2$/,
  );
});
