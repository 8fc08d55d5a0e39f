// Errors whose message is made from their facts, so that the two cannot disagree.
import { type ErrorCode, type ErrorFacts, SaltworksError } from '../errors.ts';
import { describeType, isPromise } from './value-types.ts';

export type Mismatch = ErrorFacts & Required<Pick<ErrorFacts, 'argument' | 'needed' | 'given'>>;

/** An error that states `problem`, and then the advice among its facts. */
export function failure(code: ErrorCode, problem: string, facts: ErrorFacts): SaltworksError {
  return new SaltworksError(code, facts.advice ? `${problem}; ${facts.advice}` : problem, { facts });
}

/** An error in the usual form: "key must be 32 bytes long, got 64; convert it". */
export function mismatch(code: ErrorCode, facts: Mismatch): SaltworksError {
  const { argument, line, needed, given } = facts;
  return failure(code, `${line ? `line ${line} of ` : ''}${argument} must be ${needed}, got ${given}`, facts);
}

export function invalidArgument(
  argument: string,
  needed: string,
  given: string | number,
  advice?: string,
): SaltworksError {
  return mismatch('INVALID_ARGUMENT', { argument, needed, given: `${given}`, ...(advice && { advice }) });
}

/** Names the type of `value` and nothing of its content. No function takes a Promise, so that has one fix everywhere. */
export function wrongType(argument: string, needed: string, value: unknown, advice?: string): SaltworksError {
  return invalidArgument(argument, needed, describeType(value), isPromise(value) ? 'await it' : advice);
}
