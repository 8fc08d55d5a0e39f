import {
  type Bytes,
  equal,
  type OwnedBytes,
  type Protection,
  SaltworksError,
  type Secret as SecretType,
  wipe,
} from '@saltworks/core';
import {
  bytesArgument,
  copy,
  functionArgument,
  integerArgument,
  isSecret,
  READ_SECRET,
  REDACTED,
  type ReadableSecret,
  refuseIgnored,
  secretArgument,
} from '@saltworks/core/internal';
import { disposeSymbol } from './disposal.ts';
import { indexGuard, refuseAsBytes, refusingIterator } from './not-bytes.ts';
import { SecretState } from './secret-state.ts';

/** Key material that prints as `[REDACTED]` and is wiped by `destroy`. Operations read it in place, leaving no copy. */
export type Secret<Size extends number = number, Kind extends string = string> = SecretType<Size, Kind>;

export interface SecretConstructor {
  /** Copies `bytes` into a new Secret. */
  from<Size extends number = number, Kind extends string = string>(bytes: Bytes<Size, Kind>): Secret<Size, Kind>;
  /** Copies `bytes` into a new Secret, and wipes them. */
  take<Size extends number = number, Kind extends string = string>(bytes: Bytes<Size, Kind>): Secret<Size, Kind>;
  /** Makes a Secret of `length` zeros, to be filled through `use`. */
  alloc<Size extends number>(length: Size): Secret<Size>;
  [Symbol.hasInstance](value: unknown): value is Secret;
}

// A function, because bundlers keep a class with computed keys even where nothing uses it.
function defineSecret() {
  const STATE = Symbol('state');
  const UNCLONABLE = Symbol(`${REDACTED}: call expose() for the bytes`);
  let made = 0;

  class Secret {
    /** `structuredClone` refuses a symbol, and quotes it. */
    readonly redacted: symbol = UNCLONABLE;
    /** So that a deep comparison finds no two Secrets equal. */
    readonly serial: number = made++;
    /** A private field is out of reach through a Proxy. No inspector looks into a function. */
    readonly [STATE]: () => SecretState;

    constructor(length: number) {
      const state = new SecretState(integerArgument(length, 'length'));
      this[STATE] = () => state;
    }

    static alloc(length: number): Secret {
      if (arguments.length > 1) refuseIgnored(arguments, 1);
      return new Secret(length);
    }

    static from(bytes: Uint8Array): SecretType {
      if (arguments.length > 1) refuseIgnored(arguments, 1);
      const { length } = bytesArgument(bytes, 'bytes');
      return createSecret(length, (own) => own.set(bytesArgument(bytes, 'bytes', length)));
    }

    static take(bytes: Uint8Array): SecretType {
      if (arguments.length > 1) refuseIgnored(arguments, 1);
      const secret = Secret.from(bytes);
      wipe(bytes);
      return secret;
    }

    static [Symbol.hasInstance](value: unknown): boolean {
      return isSecret(value);
    }

    // Not an own property: `{ ...secret }` would then pass for an array of zeros.
    get length(): number {
      return this[STATE]?.().length;
    }

    get protection(): Protection {
      return this[STATE]?.().protection;
    }

    [READ_SECRET](name: string): Uint8Array {
      return this[STATE]().read(name);
    }

    use<Result>(read: (bytes: Uint8Array) => Result): Result {
      return this[STATE]().lend(functionArgument(read, 'the argument of use'));
    }

    expose(): OwnedBytes {
      return copy(secretArgument(this, 'secret'));
    }

    equals(other: unknown): boolean {
      return equal(this[READ_SECRET]('secret'), secretArgument(other, 'other'));
    }

    lock(): void {
      this[STATE]().locked = true;
    }

    unlock(): void {
      this[STATE]().locked = false;
    }

    destroy(): void {
      this[STATE]().destroy();
    }

    [disposeSymbol()](): void {
      this.destroy();
    }

    [Symbol.iterator](): Iterator<never> {
      return refusingIterator();
    }

    // As a number it would be NaN, which `fill` writes as zeros.
    [Symbol.toPrimitive](hint: string): string {
      return hint === 'number' ? refuseAsBytes() : REDACTED;
    }

    /** Whoever names an encoding takes this for a Buffer, and will store the result. */
    toString(encoding?: unknown): string {
      return encoding === undefined ? REDACTED : refuseAsBytes();
    }

    toJSON(): string {
      return REDACTED;
    }

    // Deno, Bun and workerd honour Node's symbol.
    [Symbol.for('nodejs.util.inspect.custom')](): string {
      return REDACTED;
    }
  }
  Object.setPrototypeOf(Secret.prototype, indexGuard());
  return Secret;
}

export const Secret: SecretConstructor = /* @__PURE__ */ defineSecret() as unknown as SecretConstructor;

/**
 * Makes a Secret that `write` fills in place, so that its bytes are never anywhere else. It is wiped on a throw.
 * `write` must not keep them. The platform's allocator runs first, so `write` is the place to check the caller's bytes.
 */
export function createSecret<Size extends number, Kind extends string>(
  length: Size,
  write: (bytes: Uint8Array) => void,
): Secret<Size, Kind> {
  const secret = Secret.alloc(length);
  const bytes = (secret as unknown as ReadableSecret)[READ_SECRET]('secret');
  try {
    write(bytes);
  } catch (error) {
    // A random source that was refused for being late may yet write, so its memory is left to the collector, not reused.
    if (error instanceof SaltworksError && error.code === 'NO_RANDOM_SOURCE') wipe(bytes);
    else secret.destroy();
    throw error;
  }
  return secret as Secret<Size, Kind>;
}
