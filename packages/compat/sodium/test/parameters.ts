// The values that each kind of parameter is tried with.
import { libsodium, seededBytes, withBitFlipped } from '#testing';

// biome-ignore lint/suspicious/noExplicitAny: both libraries are called by name, with arguments that their types forbid
export type Library = Record<string, (...args: any[]) => any>;
export const original = libsodium as unknown as Library;

/** Values by label. A function stands for what it returns in the library under test: that is how states are passed. */
export type Values = Record<string, unknown>;

export interface Parameter {
  /** What is passed while another parameter varies. */
  usual: unknown;
  /** The original must accept these. */
  valid?: Values;
  /** The original may refuse these. */
  doubtful?: Values;
}

export const hex = (text: string): Uint8Array => Uint8Array.from(Buffer.from(text, 'hex'));

/** Labels each value with how it is written. */
export function literals(...values: unknown[]): Values {
  const label = (value: unknown) =>
    typeof value === 'string' ? JSON.stringify(value) : typeof value === 'bigint' ? `${value}n` : String(value);
  return Object.fromEntries(values.map((value) => [label(value), value]));
}

export function ofLengths(...lengths: number[]): Values {
  return Object.fromEntries(lengths.map((length) => [`${length} bytes`, seededBytes(length, length)]));
}

export function also(parameter: Parameter, doubtful: Values, valid: Values = {}): Parameter {
  return { ...parameter, valid: { ...parameter.valid, ...valid }, doubtful: { ...parameter.doubtful, ...doubtful } };
}

export const ABSENT: Values = literals(null, undefined);

const notBytes = (length: number): Values => ({
  ...ABSENT,
  ...literals(7, false),
  'an array': Array(length).fill(1),
  'an object': { length },
  'an ArrayBuffer': new ArrayBuffer(length),
  'a Uint16Array': new Uint16Array(length),
});

/** Bytes whose length the original trusts: it would read past the end of shorter ones. */
export function unchecked(usual: Uint8Array): Parameter {
  const { length } = usual;
  return {
    usual,
    valid: { 'a Buffer': () => Buffer.from(usual), 'a view': () => Uint8Array.of(1, ...usual, 1).subarray(1, -1) },
    doubtful: {
      ...notBytes(length),
      'a string': 'k'.repeat(length),
      'one byte more': Uint8Array.of(...usual, 0),
      zeros: new Uint8Array(length),
      ones: new Uint8Array(length).fill(255),
      'first bit flipped': withBitFlipped(usual, 0),
      'last bit flipped': withBitFlipped(usual, 8 * length - 1),
    },
  };
}

/** These very bytes, such as a ciphertext, and forgeries of them. */
export const exactly = (usual: Uint8Array): Parameter =>
  also(unchecked(usual), { 'one byte fewer': usual.slice(0, -1), empty: new Uint8Array(0), ...literals('') });

export const bytes = (length: number, seed = 'bytes'): Parameter => exactly(seededBytes(length, `${seed} ${length}`));

/** A ciphertext, cut down to and below what it holds beside the message. */
export const sealed = (usual: Uint8Array, overhead: number): Parameter =>
  also(exactly(usual), ofLengths(overhead - 1, overhead));

export const optional = (parameter: Parameter): Parameter => also(parameter, {}, ABSENT);

export const MESSAGE = 'Salt of the earth, s’il vous plaît 🧂';

/** The message that a tag or a signature was made for. */
export const signedText: Parameter = also(exactly(original.from_string(MESSAGE)), {}, { 'as a string': MESSAGE });

export const message: Parameter = also(
  signedText,
  {},
  {
    ...ofLengths(0, 1, 63, 64, 65, 128, 200, 1024, 20_000),
    ...literals('', 'a\0b', '\ud800', '\ufeffmark'),
  },
);

const NOT_UNSIGNED = { ...ABSENT, ...literals(-1, 1.5, Number.NaN, 2 ** 31, 2 ** 32, '16', 16n, true) };

export function unsigned([usual, ...valid]: number[], doubtful: number[] = []): Parameter {
  return { usual, valid: literals(...valid), doubtful: { ...NOT_UNSIGNED, ...literals(...doubtful) } };
}

export function text(usual: string, ...doubtful: string[]): Parameter {
  return {
    usual,
    doubtful: { ...notBytes(usual.length), 'as bytes': original.from_string(usual), ...literals('', ...doubtful) },
  };
}

/** To the original a state is an address, so anything but a live state or none at all would corrupt its heap. */
export const state = (usual: (library: Library) => unknown, valid: Values = {}): Parameter => ({
  usual,
  valid,
  doubtful: ABSENT,
});

export const format: Parameter = {
  usual: undefined,
  valid: literals('uint8array', 'hex', 'base64', null),
  doubtful: literals('text', 'HEX', '', 0, 7),
};

const ORDER = 'edd3f55c1a631258d69cf7a2def9de1400000000000000000000000000000010';
const littleEndian = (value: Uint8Array) => BigInt(`0x${Buffer.from(value).reverse().toString('hex')}`);

/** The same scalar, not reduced. */
export const plusOrder = (scalar: Uint8Array): Uint8Array =>
  hex((littleEndian(scalar) + littleEndian(hex(ORDER))).toString(16).padStart(64, '0')).reverse();

const ONE = hex('01'.padEnd(64, '0'));
const nearPrime = (low: string) => hex(`${low}${'ff'.repeat(30)}7f`);
const FIELD_EDGES = { one: ONE, 'p - 1': nearPrime('ec'), p: nearPrime('ed'), 'p + 1': nearPrime('ee') };
const EDWARDS_ORDER_8 = hex('26e8958fc2b227b045c3f489f2ef98f0d5dfac05d3c63339b13802886d53fc05');

export const scalar = (seed: string): Parameter =>
  also(exactly(original.crypto_core_ed25519_scalar_reduce(seededBytes(64, seed))), {
    one: ONE,
    'the order': hex(ORDER),
    'the order + 1': plusOrder(ONE),
  });

export const montgomeryPoint = (usual: Uint8Array): Parameter =>
  also(exactly(usual), {
    ...FIELD_EDGES,
    'order 8': hex('e0eb7a7c3b41b8ae1656e3faf19fc46ada098deb9c32b1fd866205165f49b800'),
  });

export const edwardsPoint = (usual: Uint8Array): Parameter =>
  also(exactly(usual), {
    ...FIELD_EDGES,
    'order 8': EDWARDS_ORDER_8,
    'mixed order': original.crypto_core_ed25519_add(usual, EDWARDS_ORDER_8),
    'off the curve': hex('02'.padEnd(64, '0')),
  });

export const ristrettoPoint = (usual: Uint8Array): Parameter => also(exactly(usual), FIELD_EDGES);
