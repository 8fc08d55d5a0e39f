import type { Protection } from '@saltworks/core';
import { alreadyDestroyed, failure } from '@saltworks/core/internal';
import { allocateStorage, type Storage } from './storage.ts';

/** Holds the bytes of a Secret, and tracks whether they may be read. */
export class SecretState {
  // The constructor sets these fields. V8 does not inline field initialisers, and with them deriving a key takes about
  // a tenth longer.
  declare readonly length: number;
  declare readonly protection: Protection;
  declare locked: boolean;
  declare private storage: Storage | undefined;
  declare private destroyed: boolean;
  /** How many calls of `lend` are running. */
  declare private borrowers: number;

  constructor(length: number) {
    this.length = length;
    this.locked = false;
    this.destroyed = false;
    this.borrowers = 0;
    this.storage = allocateStorage(length);
    this.protection = this.storage.protection;
  }

  read(name: string): Uint8Array {
    if (this.destroyed || !this.storage) throw alreadyDestroyed(name);
    if (this.locked)
      throw failure('SECRET_LOCKED', `${name} is locked`, { argument: name, advice: 'call unlock() first' });
    return this.storage.bytes;
  }

  lend<Result>(read: (bytes: Uint8Array) => Result): Result {
    const bytes = this.read('secret');
    this.storage?.markLent();
    this.borrowers++;
    try {
      return read(bytes);
    } finally {
      if (--this.borrowers === 0 && this.destroyed) this.release();
    }
  }

  destroy(): void {
    this.destroyed = true;
    if (this.borrowers === 0) this.release();
    // Wiping now would leave a running borrower with a key of zeros, so `lend` wipes when the last borrower returns. If
    // the host kills the borrower's script, that `finally` never runs, and this microtask wipes instead.
    else void Promise.resolve().then(() => this.release());
  }

  private release(): void {
    const storage = this.storage;
    this.storage = undefined;
    storage?.release();
  }
}
