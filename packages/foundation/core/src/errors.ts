export type ErrorCode =
  | 'INVALID_ARGUMENT'
  | 'INVALID_ENCODING'
  | 'AUTHENTICATION_FAILED'
  | 'NO_MATCHING_IDENTITY'
  | 'WRONG_PASSWORD'
  | 'WEAK_KEY'
  | 'TRUNCATED'
  | 'LIMIT_EXCEEDED'
  | 'SECRET_DESTROYED'
  | 'SECRET_LOCKED'
  | 'NO_RANDOM_SOURCE';

/** What an error knows, so that a program can word its own message. Each is there only where it applies, and none holds a secret. */
export interface ErrorFacts {
  /** The argument or option at fault, such as `key` or `recipients[2]`. */
  readonly argument?: string;
  /** The line of that argument's text, from 1. */
  readonly line?: number;
  /** What the call needed, in words: `32 bytes long`. */
  readonly needed?: string;
  /** What it was given, in words: `16`. */
  readonly given?: string;
  /** The fix, in words, for a caller of the function that threw. */
  readonly advice?: string;
  /** A fixed name for the cause, finer than the code, such as `locked-key`. Branch on this, never on the words. */
  readonly reason?: string;
}

const BRAND = /* @__PURE__ */ Symbol.for('saltworks.error');

/** What every Saltworks function throws. Branch on {@link code}; the message is for people and never holds a secret. */
export class SaltworksError extends Error implements ErrorFacts {
  declare readonly code: ErrorCode;
  declare readonly argument?: string;
  declare readonly line?: number;
  declare readonly needed?: string;
  declare readonly given?: string;
  declare readonly advice?: string;
  declare readonly reason?: string;

  constructor(code: ErrorCode, message: string, options?: { cause?: unknown; facts?: ErrorFacts }) {
    super(message, options);
    Object.assign(this, options?.facts);
    this.name = 'SaltworksError';
    this.code = code;
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** Recognises errors from every copy of this package, such as its ESM and CJS builds in one process. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // The ordinary test always counts: a lowered constructor may ask it before the brand is set.
    // biome-ignore-start lint/complexity/noThisInStatic: a subclass must keep only the ordinary test
    if (this === SaltworksError && BRAND in Object(value)) return true;
    return Function.prototype[Symbol.hasInstance].call(this, value);
    // biome-ignore-end lint/complexity/noThisInStatic: as above
  }
}
