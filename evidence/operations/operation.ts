// An operation is a public function with a way to make its arguments, which a check may then disturb as it likes.
import type { core } from 'saltworks';
import { PUBLIC_FUNCTIONS } from './api.ts';

/** Makes the arguments of one call. */
export interface Draw {
  /** Key material. It differs from seed to seed, and the parameter also takes a `Secret`. */
  key(length: number): Uint8Array;
  /** Plaintext or a password, by default as long as the check asks. It differs from seed to seed. */
  plaintext(length?: number): Uint8Array;
  /** A nonce, a salt or the like: the same for every seed. */
  fixed(length: number): Uint8Array;
  /** Gives the bytes of a key that was computed, and counts them as key material. */
  asKey(secret: core.Secret): Uint8Array;
}

export interface Operation {
  /** The function's path, such as `secretbox.seal`, then any variant. */
  readonly name: string;
  readonly subject: unknown;
  /** Byte arrays may lie at any depth. */
  makeArguments(draw: Draw): unknown[];
  /** May return a promise. */
  call(...parameters: unknown[]): unknown;
  /** Does what `call` does, to a stand-in for the subject. */
  drive(subject: unknown, ...parameters: unknown[]): unknown;
}

interface Options<Subject> {
  variant?: string;
  /** For a function that returns an object with more steps: takes them all, and returns what they gave. */
  drive?(subject: Subject, ...parameters: Uint8Array[]): unknown;
}

export function operation<Subject extends (...parameters: never[]) => unknown>(
  subject: Subject,
  makeArguments: (draw: Draw) => unknown[],
  { variant, drive = (given, ...parameters) => given(...(parameters as never[])) }: Options<Subject> = {},
): Operation {
  return {
    name: [PUBLIC_FUNCTIONS.get(subject), variant].filter(Boolean).join(' '),
    subject,
    makeArguments,
    call: (...parameters) => drive(subject, ...(parameters as never[])),
    drive,
  };
}

/** For functions that draw what they need. */
export const noArguments = (): unknown[] => [];

/** For functions of a message and a 32-byte key. */
export const keyed = (draw: Draw): [Uint8Array, Uint8Array] => [draw.plaintext(), draw.key(32)];
