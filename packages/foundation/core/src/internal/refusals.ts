// The ways in which well-typed input is still refused, worded once.

import type { SaltworksError } from '../errors.ts';
import { bytesArgument } from './arguments.ts';
import { failure, mismatch } from './mismatch.ts';

/** Checks that `sealed` is long enough to be one: anything shorter than its overhead has been cut. */
export function sealedArgument(sealed: unknown, name: string, overhead: number): Uint8Array {
  const bytes = bytesArgument(sealed, name);
  if (bytes.length >= overhead) return bytes;
  throw mismatch('TRUNCATED', { argument: name, needed: `at least ${overhead} bytes long`, given: `${bytes.length}` });
}

export function authenticationFailed(name: string, causes: string): SaltworksError {
  return failure('AUTHENTICATION_FAILED', `${name} failed authentication: ${causes}`, { argument: name });
}

export function weakKey(name: string): SaltworksError {
  return failure('WEAK_KEY', `${name} has small order, so anyone could compute the shared secret`, { argument: name });
}

export function alreadyDestroyed(name: string): SaltworksError {
  return failure('SECRET_DESTROYED', `${name} has been destroyed`, { argument: name });
}
