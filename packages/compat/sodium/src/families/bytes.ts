import * as core from '@saltworks/core';
import { isBytes } from '@saltworks/core/internal';
import { unlessRefused } from '../define.ts';

function only(value: unknown, verb: string): Uint8Array {
  if (isBytes(value)) return value;
  throw new TypeError(`Only Uint8Array instances can be ${verb}`);
}

function checkComparable(first: Uint8Array, second: Uint8Array): void {
  if (only(first, 'compared').length !== only(second, 'compared').length)
    throw new TypeError('Only instances of identical length can be compared');
}

function checkedBlockSize(buffer: Uint8Array, blockSize: number): number {
  if (!isBytes(buffer)) throw new TypeError('buffer must be a Uint8Array');
  if ((blockSize | 0) <= 0) throw new Error('block size must be > 0');
  return blockSize | 0;
}

export function add(a: Uint8Array, b: Uint8Array): void {
  if (only(a, 'added').length !== only(b, 'added').length) throw new TypeError('Arguments must have the same length');
  core.add(a, b);
}

export function increment(bytes: Uint8Array): void {
  core.increment(only(bytes, 'incremented'));
}

export function is_zero(bytes: Uint8Array): boolean {
  return core.isZero(only(bytes, 'checked'));
}

export function memzero(bytes: Uint8Array): void {
  core.wipe(only(bytes, 'wiped'));
}

export function memcmp(b1: Uint8Array, b2: Uint8Array): boolean {
  checkComparable(b1, b2);
  return core.equal(b1, b2);
}

export function compare(b1: Uint8Array, b2: Uint8Array): number {
  checkComparable(b1, b2);
  return core.compare(b1, b2);
}

export function pad(buf: Uint8Array, blocksize: number): Uint8Array {
  return core.pad(buf, checkedBlockSize(buf, blocksize));
}

export function unpad(buf: Uint8Array, blocksize: number): Uint8Array {
  const size = checkedBlockSize(buf, blocksize);
  const message = unlessRefused(() => core.unpad(buf, size), undefined);
  if (message) return message;
  throw new Error('unsupported/invalid padding');
}
