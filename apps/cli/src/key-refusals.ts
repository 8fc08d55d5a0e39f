// Turns the library's error about a key into a message for the command line, using the error's fields.
import { SaltworksError } from 'saltworks/core';
import { Failure } from './failure.ts';

/** Replaces the library's advice where that names library functions. Its other advice suits a command too. */
const ADVICE: Record<string, string> = {
  'private-for-public': 'keep it secret, and give its public key, which "saltworks public-key FILE" prints',
  'public-for-private': 'give the secret key of that pair',
  'other-curve': 'that is for signing, and "saltworks keygen" makes a key for encryption',
  'other-algorithm': 'use a key from "saltworks keygen" or, for age, "ssh-keygen -t ed25519"',
  'other-text': 'give one key to a line, with no quotes or name, and start a comment with #',
  redacted: 'a program printed that in place of the key, so save the key again',
};

/** The key is valid, but for the other file format. A list of keys to try skips it without a warning. */
export class OtherFormat extends Failure {}

/** Names the user's file or flag, and the line if known. The library's message would name its own argument. */
export const placeOf = (name: string, { line }: SaltworksError): string => (line ? `line ${line} of ${name}` : name);

export function keyRefusal(name: string, error: SaltworksError): Failure {
  const { needed, given, reason = '' } = error;
  if (!needed || !given) return new Failure(`${name}: ${error.message}`);
  const advice = ADVICE[reason] ?? error.advice;
  return new Failure(`${placeOf(name, error)} must be ${needed}, got ${given}${advice ? `: ${advice}` : ''}`);
}

/** The library's refusal, if it refuses. */
export function problemOf(read: () => unknown): SaltworksError | undefined {
  try {
    read();
    return undefined;
  } catch (error) {
    if (error instanceof SaltworksError) return error;
    throw error;
  }
}

/** Runs `read`, and puts a refusal in the command's words. */
export function named<Result>(name: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof SaltworksError ? keyRefusal(name, error) : error;
  }
}
