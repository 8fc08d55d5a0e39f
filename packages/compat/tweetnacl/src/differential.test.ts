import { createRequire } from 'node:module';
import { setPlatform } from '@saltworks/core';
import { describe, expect, test } from 'vitest';
import { expectCode, libsodium, seededBytes, withBitFlipped } from '#testing';
import * as namespace from './index.ts';

const original = createRequire(import.meta.url)('tweetnacl');
const nacl = namespace.default;
const low = original.lowlevel;

const P = 2n ** 255n - 19n;
const toNumber = (limbs, bits = 8n) => [...limbs].reduceRight((sum, limb) => (sum << bits) + BigInt(limb), 0n);
const toBytes = (number) => Uint8Array.from({ length: 32 }, (_, at) => Number((number >> BigInt(8 * at)) & 255n));
const L = toNumber(low.L);

let draws = 0;
const bytes = (length) => seededBytes(length, draws++);
const join = (...parts) => new Uint8Array(Buffer.concat(parts));
const zeros = (length) => new Uint8Array(length);
const forged = (sealed) => withBitFlipped(sealed, 8 * sealed.length - 3);
const at = (library, path) => path.split('.').reduce((parent, name) => parent?.[name], library);

function pathsOf(parent, prefix = '') {
  return Object.entries(parent).flatMap(([name, value]) => [
    prefix + name,
    ...(ArrayBuffer.isView(value) ? [] : pathsOf(value, `${prefix}${name}.`)),
  ]);
}

const element = () => low.gf(new Uint16Array(bytes(32).buffer));
const signedElement = () => low.gf(new Int32Array(bytes(64).buffer).map((limb) => limb >> 13));
const limbsOf = (number) => low.gf(new Uint16Array(toBytes(number).buffer));
const residue = (limbs) => ((toNumber(limbs, 16n) % P) + P) % P;
const power = (base, exponent) =>
  exponent === 0n ? 1n : (power((base * base) % P, exponent / 2n) * (exponent % 2n ? base : 1n)) % P;
const affine = ([x, y, z, t]) => [x, y, t].map((limbs) => (residue(limbs) * power(residue(z), P - 2n)) % P);
const blankPoint = () => [low.gf(), low.gf(), low.gf(), low.gf()];
const ORDER_FOUR = [limbsOf(power(2n, (P - 1n) / 4n)), low.gf(), low.gf([1]), low.gf()];

function point(torsion) {
  const result = blankPoint();
  low.scalarbase(result, bytes(32));
  if (torsion) low.add(result, ORDER_FOUR);
  return result;
}

const EDGES = [0n, 1n, L - 1n, L, P - 1n, P, P + 1n, P + 18n, 2n ** 255n, 2n * P - 1n, 2n * P, 2n ** 256n - 1n];
/** Encodings of y or u from p up, with either top bit. */
const NON_CANONICAL = Array.from({ length: 38 }, (_, index) =>
  toBytes(P + BigInt(index >> 1) + BigInt(index & 1) * 2n ** 255n),
);

/** For each function, argument lists around a message of `length` bytes. */
function casesFor(length) {
  const [message, nonce, key] = [bytes(length), bytes(24), bytes(32)];
  const peer = original.box.keyPair.fromSecretKey(bytes(32)).publicKey;
  const oddPeer = NON_CANONICAL[4 + (length % 34)];
  const { publicKey, secretKey } = original.sign.keyPair.fromSeed(bytes(32));
  const mismatched = bytes(64);
  const sealed = original.secretbox(message, nonce, key);
  const boxed = original.box(message, nonce, peer, key);
  const signed = original.sign(message, secretKey);
  const signature = signed.slice(0, 64);
  const tag = zeros(16);
  low.crypto_onetimeauth(tag, 0, message, 0, length, key);
  const padded = join(zeros(32), message);
  const size = padded.length;
  const edge = EDGES[length % EDGES.length];
  const verdicts = (good, ...rest) => [good, forged(good), good.slice(0, 15)].map((input) => [input, ...rest]);
  const opening = (good, ...rest) =>
    verdicts(join(zeros(16), good)).map(([c]) => [bytes(size + 3), c, c.length, nonce, ...rest]);
  const sealing = (...rest) =>
    [padded, bytes(size), zeros(31)].map((m) => [bytes(size + 3), m, m.length, nonce, ...rest]);
  const comparing = [key, forged(key), withBitFlipped(key, 0)].map((y) => [join(tag, key), 16, y, 0]);
  const stream = [[bytes(length + 9), 5, length, nonce, key]];
  const streamXor = [[bytes(length + 9), 5, padded, 32, length, nonce, key]];
  const binary = [
    [low.gf(), element(), signedElement()],
    [low.gf(), limbsOf(edge), limbsOf(edge)],
  ];
  const unary = [signedElement(), limbsOf(edge), limbsOf(edge).map((limb) => 0 - limb)].map((a) => [element(), a]);
  const inPlace = (buffer, ...rest) => [buffer, buffer, ...rest];
  const signing = [
    [message, secretKey],
    [message, mismatched],
  ];
  const high = {
    randomBytes: [[length]],
    secretbox: [[message, nonce, key]],
    'secretbox.open': verdicts(sealed, nonce, key),
    scalarMult: [peer, oddPeer, zeros(32), toBytes(edge)].map((u) => [key, u]),
    'scalarMult.base': [[key]],
    box: [peer, oddPeer, withBitFlipped(peer, 255)].map((u) => [message, nonce, u, key]),
    'box.before': [
      [peer, key],
      [oddPeer, key],
    ],
    'box.after': [[message, nonce, key]],
    'box.after.open': verdicts(sealed, nonce, key),
    'box.open': verdicts(boxed, nonce, peer, key),
    'box.open.after': verdicts(sealed, nonce, key),
    'box.keyPair': [[]],
    'box.keyPair.fromSecretKey': [[key]],
    sign: signing,
    'sign.open': [...verdicts(signed, publicKey), [signed, oddPeer]],
    'sign.detached': signing,
    'sign.detached.verify': [
      ...verdicts(signature).map(([given]) => [message, given, publicKey]),
      ...[key, oddPeer].map((other) => [message, signature, other]),
      [message, original.sign.detached(message, mismatched), mismatched.slice(32)],
    ],
    'sign.keyPair': [[]],
    'sign.keyPair.fromSecretKey': [[secretKey], [mismatched]],
    'sign.keyPair.fromSeed': [[key]],
    hash: [[message]],
    verify: [[message, message.slice()], ...verdicts(key, key)],
    setPRNG: [[() => {}]],
  };
  const lowlevel = {
    crypto_core_hsalsa20: [[bytes(40), nonce, key, bytes(16)]],
    crypto_stream: stream,
    crypto_stream_salsa20: stream,
    crypto_stream_xor: streamXor,
    crypto_stream_salsa20_xor: streamXor,
    crypto_onetimeauth: [[bytes(30), 7, padded, 32, length, key]],
    crypto_onetimeauth_verify: [tag, forged(tag)].map((given) => [join(key, given), 32, padded, 32, length, key]),
    crypto_verify_16: comparing,
    crypto_verify_32: comparing,
    crypto_secretbox: [...sealing(key), inPlace(padded, size, nonce, key)],
    crypto_secretbox_open: [...opening(sealed, key), inPlace(join(zeros(16), sealed), size, nonce, key)],
    crypto_scalarmult: [
      [bytes(40), mismatched, peer],
      [bytes(32), key, zeros(32)],
    ],
    crypto_scalarmult_base: [[bytes(40), mismatched], inPlace(key)],
    crypto_box_beforenm: [[bytes(40), peer, key]],
    crypto_box_afternm: sealing(key),
    crypto_box: sealing(peer, key),
    crypto_box_open: opening(boxed, peer, key),
    crypto_box_keypair: [[bytes(40), bytes(40)]],
    crypto_hash: [[bytes(70), padded, length]],
    crypto_sign: signing.map(([, signer]) => [bytes(length + 70), padded, length, signer]),
    crypto_sign_keypair: [true, false].map((seeded) => [bytes(32), bytes(64), seeded]),
    crypto_sign_open: verdicts(signed).map(([sm]) => [bytes(signed.length), sm, sm.length, publicKey]),
    gf: [[], [[1, 2]], [bytes(20)]],
    pack25519: unary.map(([, a]) => [bytes(34), a]),
    unpack25519: [
      [element(), key],
      [element(), toBytes(edge)],
    ],
    set25519: unary,
    A: binary,
    Z: binary,
    M: [...binary, inPlace(element(), element())],
    S: [...unary, inPlace(element())],
    pow2523: [...unary, inPlace(element())],
    add: [[point(), point(true)], inPlace(point(true))],
    scalarmult: [key, toBytes(edge), mismatched].map((s) => [blankPoint(), point(true), s]),
    scalarbase: [key, toBytes(edge), mismatched].map((s) => [blankPoint(), s]),
    modL: [
      mismatched,
      join(toBytes(edge), zeros(32)),
      new Int32Array(bytes(256).buffer).map((digit) => digit >> 10),
    ].map((digits) => [bytes(40), Float64Array.from(digits)]),
  };
  return {
    ...high,
    ...Object.fromEntries(Object.entries(lowlevel).map(([name, lists]) => [`lowlevel.${name}`, lists])),
  };
}

const CASES = [0, 1, 2, 3, 16, 29, 30, 31, 32, 33, 64, 130, 131, 1024, 40000].map(casesFor);

/** What counts of the arguments after a call, where that is less than every limb and byte. */
const MEANING = {
  'lowlevel.pow2523': (after) => after.map(residue),
  'lowlevel.modL': ([r]) => [r],
  'lowlevel.add': (after) => after.map(affine),
  'lowlevel.scalarmult': ([p, q, s]) => [affine(p), affine(q), s],
  'lowlevel.scalarbase': ([p, s]) => [affine(p), s],
  'lowlevel.crypto_sign_open': ([m, ...rest]) => [m.slice(0, -64), rest],
};

const plain = (value) =>
  value instanceof Uint8Array ? `${value.constructor.name} ${Buffer.from(value).toString('hex')}` : value;

function outcome(library, path, given, convert = (argument) => argument) {
  const copies = typeof given[0] === 'function' ? given : structuredClone(given);
  const converted = new Map(copies.map((argument) => [argument, convert(argument)]));
  const list = copies.map((argument) => converted.get(argument));
  const requests = [];
  library.setPRNG((x, n) => {
    requests.push(n);
    for (let index = 0; index < n; index++) x[index] = (index * 37 + 11) & 255;
  });
  try {
    const result = plain(at(library, path)(...list));
    return { result, requests, after: (MEANING[path]?.(list) ?? list).map(plain) };
  } catch (error) {
    return { thrown: error.constructor, message: error.message };
  }
}

function expectSameOutcome(path, list, convert) {
  const expected = outcome(original, path, list, convert);
  expect(outcome(nacl, path, list, convert)).toEqual(expected);
  return expected;
}

const whenBytes = (convert) => (argument) => (argument instanceof Uint8Array ? convert(argument) : argument);
const asOffsetBuffer = whenBytes((argument) => Buffer.from(join(zeros(3), argument).buffer, 3));
const asArray = whenBytes((argument) => [...argument]);
const INVALID = [
  undefined,
  null,
  'text',
  -1,
  2.5,
  [1, 2],
  new ArrayBuffer(32),
  new Uint16Array(32),
  zeros(0),
  bytes(33),
];

describe('randomness', () => {
  // First, since a generator cannot be unset.
  test("comes from the platform, or fails with tweetnacl's text", () => {
    expect(nacl.randomBytes(70000).subarray(-32)).not.toEqual(zeros(32));
    setPlatform({ name: 'fixed', random: { fill: (target) => target.fill(7) } });
    expect(nacl.sign.keyPair()).toEqual(original.sign.keyPair.fromSeed(zeros(32).fill(7)));
    setPlatform({ name: 'broken', random: { fill: () => JSON.parse('') } });
    expect(() => nacl.box.keyPair()).toThrow(/^no PRNG$/);
    setPlatform({ name: 'default' });
  });

  test('does not fall back from a generator that is no function', () => {
    for (const library of [original, nacl]) {
      library.setPRNG(undefined);
      expect(() => library.randomBytes(1)).toThrow(TypeError);
    }
  });
});

test('has exactly the exports of tweetnacl, by default and by name', () => {
  const { default: _, ...named } = namespace;
  expect(pathsOf(nacl).sort()).toEqual(pathsOf(original).sort());
  expect(named).toEqual(nacl);
});

describe.each(pathsOf(original).filter((path) => path !== 'lowlevel'))('%s', (path) => {
  if (typeof at(original, path) !== 'function') {
    test('has the same value', () => expect(at(nacl, path)).toStrictEqual(at(original, path)));
    return;
  }

  test('gives the same results and has the same effects', () => {
    const lists = CASES.flatMap((cases) => cases[path] ?? []);
    const returned = lists.filter((list) => !expectSameOutcome(path, list).thrown);
    expect(returned.length, 'calls that returned').toBeGreaterThan(0);
  });

  test('treats Buffers at an offset, and plain arrays, the same', () => {
    for (const list of CASES[5][path]) {
      expectSameOutcome(path, list, asOffsetBuffer);
      // tweetnacl needs a typed array for a signed message.
      if (!/crypto_sign(_open)?$/.test(path)) expectSameOutcome(path, list, asArray);
    }
  });

  const [valid] = CASES[5][path] ?? [[]];
  if (path.startsWith('lowlevel.') || valid.length === 0) return;

  test('raises the same error for any one or two bad arguments', () => {
    const spoil = (list) => list.flatMap((_, place) => INVALID.map((bad) => list.with(place, bad)));
    for (const list of spoil(valid).flatMap(spoil)) expectSameOutcome(path, list);
  });
});

describe('the two differences', () => {
  const message = bytes(20);
  const nonce = bytes(24);
  const { publicKey, secretKey } = original.sign.keyPair.fromSeed(bytes(32));
  const key = secretKey.slice(0, 32);
  const identity = toBytes(1n);

  function expectNowRefused(signature, signer) {
    const signed = join(signature, message);
    expect(original.sign.detached.verify(message, signature, signer)).toBe(true);
    expect(nacl.sign.detached.verify(message, signature, signer)).toBe(false);
    expect(nacl.sign.open(signed, signer)).toBeNull();
    expect(nacl.lowlevel.crypto_sign_open(zeros(84), signed, 84, signer)).toBe(-1);
  }

  test('refuses an S that is not below L', () => {
    const signature = original.sign.detached(message, secretKey);
    expectNowRefused(join(signature.slice(0, 32), toBytes(toNumber(signature.slice(32)) + L)), publicKey);
  });

  test('refuses a key of small order, however it is encoded', () => {
    const signature = join(libsodium.crypto_scalarmult_ed25519_base_noclamp(toBytes(5n)), toBytes(5n));
    for (const y of [1n, P + 1n, 2n ** 255n + 1n]) expectNowRefused(signature, toBytes(y));
  });

  test('refuses an R of small order', () => {
    const scalar = toNumber(libsodium.crypto_sign_ed25519_sk_to_curve25519(secretKey));
    const challenge = toNumber(original.hash(join(identity, publicKey, message)));
    expectNowRefused(join(identity, toBytes((challenge * scalar) % L)), publicKey);
  });

  test.each([0n, 1n, P - 1n, P, P + 1n, 2n ** 255n])('refuses the peer key %s, after any argument error', (u) => {
    const peer = toBytes(u);
    const boxed = original.box(message, nonce, peer, key);
    expectCode(() => nacl.box(message, nonce, peer, key), 'WEAK_KEY');
    expectCode(() => nacl.box.before(peer, key), 'WEAK_KEY');
    expectCode(() => nacl.lowlevel.crypto_box_beforenm(zeros(32), peer, key), 'WEAK_KEY');
    expectCode(() => nacl.lowlevel.crypto_box(zeros(32), zeros(32), 32, nonce, peer, key), 'WEAK_KEY');
    expect(nacl.box.open(boxed, nonce, peer, key)).toBeNull();
    expect(nacl.lowlevel.crypto_box_open(zeros(52), join(zeros(16), boxed), 52, nonce, peer, key)).toBe(-1);
    expect(nacl.scalarMult(key, peer)).toEqual(zeros(32));
    for (const path of ['box', 'box.open']) {
      expectSameOutcome(path, ['text', nonce, peer, key]);
      expectSameOutcome(path, [boxed, key, peer, key]);
    }
  });
});
