// Every package checks its arguments with these functions. Each error names the argument, what was expected and what
// was given. A getter, the random source or the allocator may destroy a Secret or detach a buffer. So a caller must not
// let any of them run between checking bytes and last using them, unless it has copied the bytes.
import { invalidArgument, mismatch, wrongType } from './mismatch.ts';
import { adviceForNonBytes } from './non-bytes.ts';
import { encodeText } from './text.ts';
import { isBytes, isPromise, isSecret, READ_SECRET, tagOf } from './value-types.ts';

/** Returns advice on how to fix a refused value, if it has any. A package passes one to mention its own functions. */
export type Adviser = (value: unknown) => string | undefined;

function checkBytes(
  value: unknown,
  name: string,
  expected: string,
  min: number,
  max: number,
  advise?: Adviser,
): Uint8Array {
  if (!isBytes(value)) throw wrongType(name, expected, value, advise?.(value) ?? adviceForNonBytes(value));
  const { length } = value;
  try {
    // A view of a detached or shrunk buffer reads as empty, and treating it as an empty message would lose data. We
    // cannot rely on `length`: once Node 20's optimiser has seen a resizable buffer, a detached view reports its old
    // length. `set` throws on such a view.
    if (value[0] === undefined) value.set([]);
  } catch {
    throw invalidArgument(name, 'readable', 'a view of a detached or shrunk ArrayBuffer');
  }
  if (length < min || length > max) {
    const range = min === max ? min : max === Infinity ? `at least ${min}` : `${min} to ${max}`;
    throw invalidArgument(name, `${range} bytes long`, length, advise?.(value));
  }
  return value;
}

/** Checks bytes: of any length, of exactly `min`, or of `min` to `max`. */
export function bytesArgument(
  value: unknown,
  name: string,
  min?: number,
  max: number = min ?? Infinity,
  advise?: Adviser,
): Uint8Array {
  return checkBytes(value, name, 'a Uint8Array', min ?? 0, max, advise);
}

/**
 * Replaces the usual advice to expose a Secret. A user who followed that here would pass a secret key as a public one.
 */
const advisePublic: Adviser = (value) =>
  isSecret(value) ? 'this one is public: check the key and the order' : undefined;

/** Like {@link bytesArgument}, for a public value that a secret key may be mistaken for, such as a public key or a nonce. */
export function publicArgument(value: unknown, name: string, length?: number): Uint8Array {
  return bytesArgument(value, name, length, length, advisePublic);
}

/**
 * Returns a Secret's bytes, or any other `value` unchanged. It tests for a view first, because that is far quicker than
 * looking for a Secret's method on one.
 */
function unwrapped(value: unknown, name: string): unknown {
  return !ArrayBuffer.isView(value) && isSecret(value) ? value[READ_SECRET](name) : value;
}

/** Like {@link bytesArgument}, but also takes a Secret, whose bytes it returns in place. */
export function secretArgument(
  value: unknown,
  name: string,
  min?: number,
  max: number = min ?? Infinity,
  advise?: Adviser,
): Uint8Array {
  return checkBytes(unwrapped(value, name), name, 'a Secret or a Uint8Array', min ?? 0, max, advise);
}

/** Gives `advice` for bytes of `length`, which is that of another kind of key. */
export function adviceForLength(length: number, advice: string): Adviser {
  return (value) => (isBytes(value) && value.length === length ? advice : undefined);
}

/** Checks a message, associated data or a password. Pass the result to {@link releaseMessage} when done. */
export function messageArgument(value: unknown, name: string): Uint8Array {
  if (typeof value === 'string') return encodeText(value, name);
  return checkBytes(unwrapped(value, name), name, 'a Uint8Array or a string', 0, Infinity);
}

/** Wipes the encoding that {@link messageArgument} made of a string. The caller's own bytes are left alone. */
export function releaseMessage(bytes: Uint8Array, message: unknown): void {
  if (typeof message === 'string') bytes.fill(0);
}

/** Lends the bytes of a message to `use`, between {@link messageArgument} and {@link releaseMessage}. */
export function withMessage<Result>(value: unknown, name: string, use: (bytes: Uint8Array) => Result): Result {
  const bytes = messageArgument(value, name);
  try {
    return use(bytes);
  } finally {
    releaseMessage(bytes, value);
  }
}

/** Checks a public whole number, such as a length. The error repeats it. */
export function integerArgument(
  value: unknown,
  name: string,
  min: number = 0,
  max: number = Number.MAX_SAFE_INTEGER,
): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max) return value;
  const range = max === Number.MAX_SAFE_INTEGER ? `of at least ${min}` : `from ${min} to ${max}`;
  const needed = `an integer ${range}`;
  throw typeof value === 'number' ? invalidArgument(name, needed, value) : wrongType(name, needed, value);
}

export function choiceArgument<Choice extends string>(
  value: unknown,
  name: string,
  choices: readonly Choice[],
): Choice {
  if (choices.includes(value as Choice)) return value as Choice;
  const needed = `one of ${choices.map((choice) => `'${choice}'`).join(', ')}`;
  throw typeof value === 'string' ? invalidArgument(name, needed, 'another string') : wrongType(name, needed, value);
}

export function textArgument(value: unknown, name: string): string {
  if (typeof value === 'string') return value;
  throw wrongType(name, 'a string', value);
}

export function booleanArgument(value: unknown, name: string): boolean {
  if (typeof value === 'boolean') return value;
  throw wrongType(name, 'a boolean', value);
}

export function functionArgument<Callback>(value: Callback, name: string): Callback {
  if (typeof value === 'function') return value;
  throw wrongType(name, 'a function', value);
}

/** Checks a record of named values, such as a key pair. */
export function objectArgument<Fields extends object>(value: Fields, name: string, expected = 'an object'): Fields {
  if (value?.constructor === Object) return value;
  // A Secret, a Promise, an array, a buffer or a Map has no named fields, so it would look like empty options. A key
  // that was passed as an ArrayBuffer would then be silently ignored.
  const isObject = typeof value === 'object' && value !== null;
  if (isObject && !isSecret(value) && !isPromise(value) && !/Array|View|Map/.test(tagOf(value))) return value;
  throw wrongType(name, expected, value);
}

/** Checks optional options. An unknown one is refused: a misspelt `associatedData` must not pass unauthenticated. */
export function optionsArgument<Options extends object>(
  value: Options | undefined,
  known: readonly (keyof Options)[],
): Partial<Options> {
  if (value === undefined) return {};
  for (const key in objectArgument(value, 'options')) {
    if (!known.includes(key) && value[key] !== undefined && Object.hasOwn(value, key))
      throw mismatch('INVALID_ARGUMENT', {
        argument: 'options',
        needed: `among ${known.join(', ')}`,
        given: key,
        reason: 'unknown-option',
      });
  }
  return value;
}

/** Checks a public 64-bit counter, a safe integer or a bigint, and returns its low and high 32 bits. */
export function uint64Argument(value: unknown, name: string): [low: number, high: number] {
  if (typeof value !== 'bigint') {
    if (typeof value === 'number' && value > Number.MAX_SAFE_INTEGER)
      throw invalidArgument(name, 'a bigint from 2^53 on', value);
    const number = integerArgument(value, name);
    return [number >>> 0, Math.floor(number / 0x100000000)];
  }
  // Not `BigInt.asUintN`: on QuickJS it gives a negative number when the top bit is set.
  const high = Number(value >> BigInt(32));
  if (high < 0 || high > 0xffffffff) throw invalidArgument(name, 'an integer from 0 to 2^64 - 1', `${value}`);
  return [Number(value & BigInt(0xffffffff)), high];
}
