// Why a file is refused. No message quotes it, and docs/errors.md lists each `reason`.
import { SaltworksError } from '@saltworks/core';
import { mismatch } from '@saltworks/core/internal';

type Malformation = 'not-age' | 'other-version' | 'saved-as-text' | 'damaged-header' | 'damaged-armor' | 'armored';

export function malformed(given: string, reason: Malformation = 'damaged-header', advice?: string): SaltworksError {
  const facts = { argument: 'file', needed: 'in the age format', given, reason };
  return mismatch('INVALID_ENCODING', advice ? { ...facts, advice } : facts);
}

export function damaged(given: string): SaltworksError {
  const facts = { argument: 'file', given };
  return new SaltworksError('AUTHENTICATION_FAILED', `the file is damaged: ${given}`, { facts });
}

export function cutShort(where: string): SaltworksError {
  const facts = { argument: 'file', given: `a file that ends ${where}` };
  return new SaltworksError('TRUNCATED', `the file is cut short: it ends ${where}`, { facts });
}

/** For a file that has ended before its header did. */
export function noHeader(isEmpty: boolean): SaltworksError {
  if (!isEmpty) return cutShort('inside its header');
  const facts = { argument: 'file', given: 'an empty file', reason: 'empty-file' };
  return new SaltworksError('TRUNCATED', 'the file is empty', { facts });
}

export function overLimit(argument: string, limit: string): SaltworksError {
  const facts = { argument, needed: `at most ${limit}` };
  return new SaltworksError('LIMIT_EXCEEDED', `${argument} must have at most ${limit}`, { facts });
}

export function destroyed(name: string): SaltworksError {
  return new SaltworksError('SECRET_DESTROYED', `the ${name} has ended or been destroyed`);
}
