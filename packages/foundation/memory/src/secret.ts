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
  secretArgument,
} from '@saltworks/core/internal';
import { allocateStorage, type Storage } from './storage.ts';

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

const REDACTED = '[REDACTED]';

// A function, because bundlers keep a class with computed keys even where nothing uses it.
function defineSecret() {
  return class Secret {
    readonly length: number;
    readonly protection: Protection;
    #storage: Storage | undefined;
    #locked = false;
    #destroyed = false;
    #lent = false;
    /** How many calls of `use` are running. */
    #borrowers = 0;

    constructor(length: number) {
      this.length = integerArgument(length, 'length');
      this.#storage = allocateStorage(length, this);
      this.protection = this.#storage.protection;
    }

    static alloc(length: number): Secret {
      return new Secret(length);
    }

    static from(bytes: Uint8Array): SecretType {
      const { length } = bytesArgument(bytes, 'bytes');
      return createSecret(length, (own) => own.set(bytesArgument(bytes, 'bytes', length)));
    }

    static take(bytes: Uint8Array): SecretType {
      const secret = Secret.from(bytes);
      wipe(bytes);
      return secret;
    }

    static [Symbol.hasInstance](value: unknown): boolean {
      return isSecret(value);
    }

    [READ_SECRET](name: string): Uint8Array {
      if (this.#destroyed || !this.#storage) throw new SaltworksError('SECRET_DESTROYED', `${name} has been destroyed`);
      if (this.#locked) throw new SaltworksError('SECRET_LOCKED', `${name} is locked: call unlock() first`);
      return this.#storage.bytes;
    }

    use<Result>(read: (bytes: Uint8Array) => Result): Result {
      functionArgument(read, 'the argument of use');
      const bytes = this[READ_SECRET]('secret');
      this.#lent = true;
      this.#borrowers++;
      try {
        return read(bytes);
      } finally {
        if (--this.#borrowers === 0 && this.#destroyed) this.#release();
      }
    }

    expose(): OwnedBytes {
      return copy(secretArgument(this, 'secret'));
    }

    equals(other: unknown): boolean {
      return equal(this[READ_SECRET]('secret'), secretArgument(other, 'other'));
    }

    lock(): void {
      this.#locked = true;
    }

    unlock(): void {
      this.#locked = false;
    }

    destroy(): void {
      this.#destroyed = true;
      if (this.#borrowers === 0) this.#release();
      // A borrower would go on under a key of zeros, so `use` wipes as it ends; and this, if its script is killed first.
      else void Promise.resolve().then(() => this.#release());
    }

    #release(): void {
      const storage = this.#storage;
      this.#storage = undefined;
      storage?.release(this.#lent);
    }

    // Compilers lower `using` to the registered symbol where the engine has none of its own.
    [Symbol.dispose ?? Symbol.for('Symbol.dispose')](): void {
      this.destroy();
    }

    toString(): string {
      return REDACTED;
    }

    toJSON(): string {
      return REDACTED;
    }

    // Deno, Bun and workerd honour Node's symbol.
    [Symbol.for('nodejs.util.inspect.custom')](): string {
      return REDACTED;
    }
  };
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
  const bytes = secretArgument(secret, 'secret');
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
