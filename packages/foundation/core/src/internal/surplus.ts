// JavaScript drops an argument that a function does not take. Other libraries take one in calls such as `keyPair(seed)`
// and `sha256(a, b)`, so dropping it would silently give a wrong result. These checks refuse data only: they allow the
// index, collection or event that a function receives when it is used as a callback.
import type { SaltworksError } from '../errors.ts';
import { failure } from './mismatch.ts';
import { describeType, isSecret, tagOf } from './value-types.ts';

/**
 * Other libraries take an argument that names a text's encoding or a result's type. These names are allowed, because
 * they ask for what every function here does anyway.
 */
const IMPLIED = /^(utf-?8|uint8array)$/i;

const isTextOrBytes = (value: unknown): boolean =>
  typeof value === 'string' || ArrayBuffer.isView(value) || isSecret(value) || tagOf(value).endsWith('ArrayBuffer');

/** Whether `value` is made of plain values alone. A Map, an event or a library's context is not. `depth` ends a cycle. */
const isPlain = (value: unknown, depth = 3): boolean =>
  Object(value) !== value ||
  isTextOrBytes(value) ||
  (depth > 0 &&
    (Array.isArray(value) || (value as object).constructor === Object) &&
    Object.values(value as object).every((member) => isPlain(member, depth - 1)));

/** Whether these are the arguments that `map`, `reduce`, `forEach`, `replace` or a library gives to a callback. */
function isCallback(given: unknown[], taken: number): boolean {
  const [value, key, whole] = given.slice(-3);
  return (
    // An index follows the values. It comes last only after a single value, as in `Array.from`.
    given.slice(taken || 1, given.length > 2 ? -1 : 2).some((index) => typeof index === 'number') ||
    // A Map, a Set, an event or a context comes last.
    !isPlain(given[given.length - 1]) ||
    // A record comes after one of its values and that value's key.
    (typeof key === 'string' && value !== undefined && Object(whole)[key] === value)
  );
}

function ignored(call: string, value: unknown, advice: string): SaltworksError {
  const given = describeType(value);
  return failure('INVALID_ARGUMENT', `${call} would ignore ${given}`, { given, advice, reason: 'ignored-argument' });
}

/**
 * Refuses data after the `taken` arguments that a function reads. `implied` matches text that would change nothing there.
 * Every public function starts with `if (arguments.length > 1) refuseIgnored(arguments, 1)`. The test stands at the call,
 * so that optimised code does not allocate `arguments`.
 */
export function refuseIgnored(callArguments: IArguments, taken: number, implied: RegExp = IMPLIED): void {
  const given = [...callArguments];
  if (isCallback(given, taken)) return;
  for (const value of given.slice(taken)) {
    if (typeof value === 'string' && implied.test(value)) continue;
    const holdsData = isTextOrBytes(value)
      ? (value as Uint8Array).length !== 0
      : // A function of no arguments may be the callback of `then` or of a state's setter, which pass any record.
        taken && isPlain(value) && Object.values(value ?? {}).some((member) => member != null);
    if (holdsData) throw ignored('this call', value, `pass no more arguments than ${taken}`);
  }
}

/** Refuses text, bytes or a Secret that `call` would ignore, even in a callback, and names the `fix`. */
export function refuseSurplus(value: unknown, call: string, fix: string): void {
  if (value !== undefined && isTextOrBytes(value)) throw ignored(call, value, fix);
}

/** For the functions that start or end a computation in pieces. */
export function refuseMessage(value: unknown, call: string): void {
  refuseSurplus(value, call, 'pass data to update(), and encode a result with toHex or toBase64');
}
