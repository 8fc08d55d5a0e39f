import type { Protection } from '@saltworks/core';
import { alreadyDestroyed, failure } from '@saltworks/core/internal';
import { allocateStorage, type Storage } from './storage.ts';

/** The bytes behind a Secret, and whether they may be read. */
export class SecretState {
  // Set in the constructor: V8 does not inline field initialisers, which costs a derived key a tenth of its time.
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
    // A borrower would go on under a key of zeros, so `lend` wipes as it ends; and this, if its script is killed first.
    else void Promise.resolve().then(() => this.release());
  }

  private release(): void {
    const storage = this.storage;
    this.storage = undefined;
    storage?.release();
  }
}
