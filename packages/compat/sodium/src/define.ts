// Turns a row of the table (parameters, a Saltworks call, the text of its failure) into a function of libsodium.js.
import { SaltworksError, type Secret } from '@saltworks/core';
import { isBytes } from '@saltworks/core/internal';
import { checkFormat, formatResult } from './output.ts';
import type { Parameter } from './parameters.ts';
import type { Formatted, StateAddress } from './types.ts';

/** What a parameter's reader makes of an argument. A row states the type of a state's content itself. */
type Read<Value> = [Value] extends [string]
  ? string
  : Value extends StateAddress
    ? never
    : Value extends string
      ? Uint8Array
      : Value extends null
        ? undefined
        : Value;

type Unformatted<Result> = Result extends Uint8Array
  ? Uint8Array | Secret
  : Result extends object
    ? { [Field in keyof Result]: Unformatted<Result[Field]> }
    : Result;

type Call<Arguments extends unknown[], Result> = (
  ...values: { [Index in keyof Arguments]: Read<Arguments[Index]> }
) => Result;

type Untyped = (...values: unknown[]) => unknown;

/**
 * Whether libsodium would have returned -1. A missing random source is the host's fault, so that error passes through.
 */
function isRefusal(error: unknown): boolean {
  return error instanceof SaltworksError && error.code !== 'NO_RANDOM_SOURCE';
}

function build(parameters: readonly Parameter[], call: Untyped, failure = 'invalid usage'): Untyped {
  const count = parameters.length;
  // No function has more than six arguments before its format. Naming them spares a rest array and a spread.
  return (a, b, c, d, e, f, g) => {
    const values = [a, b, c, d, e, f, g];
    const format = values[count];
    if (format) checkFormat(format);
    values[count] = undefined;
    let strings = 0;
    try {
      for (let index = 0; index < count; index++) {
        const parameter = parameters[index];
        const value = values[index];
        values[index] = parameter[0](value, parameter[1], parameter[2] as never);
        if (typeof value === 'string') strings |= 1 << index;
      }
      return formatResult(call(values[0], values[1], values[2], values[3], values[4], values[5]), format);
    } catch (error) {
      throw isRefusal(error) ? new Error(failure) : error;
    } finally {
      for (let index = 0; strings !== 0; index++, strings >>= 1) {
        const encoded = values[index];
        if (strings & 1 && isBytes(encoded)) encoded.fill(0);
      }
    }
  };
}

/** Defines a function whose result holds bytes. If `call` refuses, it throws an Error with the text `failure`. */
export function define<Arguments extends unknown[], Result>(
  parameters: readonly Parameter[],
  call: NoInfer<Call<Arguments, Unformatted<Result>>>,
  failure?: string,
): Formatted<Arguments, Result> {
  return build(parameters, call as unknown as Untyped, failure) as never;
}

/** Defines a function whose result has no format. Like libsodium.js, it still checks one that is given. */
export function definePlain<Arguments extends unknown[], Result>(
  parameters: readonly Parameter[],
  call: NoInfer<Call<Arguments, Result>>,
  failure?: string,
): (...values: Arguments) => Result {
  return build(parameters, call as unknown as Untyped, failure) as never;
}

/** Defines the check of a tag or a signature, which ignores a fourth argument. */
export function defineVerifier(
  parameters: readonly Parameter[],
  verify: (tag: Uint8Array, message: Uint8Array, key: Uint8Array) => boolean,
): (tag: Uint8Array, message: Uint8Array | string, key: Uint8Array) => boolean {
  const checked = build(parameters, verify as Untyped);
  return (tag, message, key) => checked(tag, message, key) as boolean;
}

/** Gives `verdict` where `call` refuses, for the functions that answer bad data with a value. */
export function unlessRefused<Result, Verdict>(call: () => Result, verdict: Verdict): Result | Verdict {
  try {
    return call();
  } catch (error) {
    if (isRefusal(error)) return verdict;
    throw error;
  }
}
