// The kinds of argument. Error classes and texts are libsodium.js's, since programs match on them.
import { bytesArgument, isBytes } from '@saltworks/core/internal';
import { from_string } from './text.ts';

/**
 * How to read an argument, its name, and its size or kind. A literal, not a call, so that bundlers can drop it.
 */
export type Parameter = readonly [
  read: (value: unknown, name: string, detail: never) => unknown,
  name: string,
  detail?: number | string,
];

export function present<Value>(value: Value, name: string): NonNullable<Value> {
  if (value === null || value === undefined) throw new TypeError(`${name} cannot be null or undefined`);
  return value;
}

/** Bytes or a string, of exactly `size` bytes if that is given. */
export function bytes(value: unknown, name: string, size?: number): Uint8Array {
  if (value instanceof Uint8Array && value[0] !== undefined && (size === undefined || value.length === size))
    return value;
  const read = isBytes(value) ? value : typeof present(value, name) === 'string' && from_string(value as string);
  if (!read) throw new TypeError(`unsupported input type for ${name}`);
  if (size !== undefined && read.length !== size) throw new TypeError(`invalid ${name} length`);
  // Refuses a detached array, which would pass for an empty key or message.
  return bytesArgument(read, name);
}

export function optional(value: unknown, name: string, size?: number): Uint8Array | undefined {
  return value === null || value === undefined ? undefined : bytes(value, name, size);
}

export function atLeast(value: unknown, name: string, size: number): Uint8Array {
  const read = bytes(value, name);
  if (read.length < size) throw new TypeError(`${name} is too short`);
  return read;
}

/** The first `size` bytes. Given fewer, libsodium.js reads past their end; this refuses. */
export function leading(value: unknown, name: string, size: number): Uint8Array {
  return bytes(bytes(value, name).subarray(0, size), name, size);
}

export function optionalLeading(value: unknown, name: string, size: number): Uint8Array | undefined {
  return value === null || value === undefined ? undefined : leading(value, name, size);
}

/** An integer from 0 to 2^31 - 1. */
export function unsigned(value: unknown, name: string): number {
  if (typeof value === 'number' && (value | 0) === value && value >= 0) return value | 0;
  present(value, name);
  throw new TypeError(`${name} must be an unsigned integer`);
}

export function string(value: unknown, name: string): string {
  if (typeof value === 'string') return value;
  throw new TypeError(`${name} must be a string`);
}

/** A string as C reads it: up to its first NUL. */
export function terminated(value: unknown, name: string): string {
  return string(value, name).split('\0', 1)[0];
}

export const MESSAGE: Parameter = [bytes, 'message'];
export const KEY: Parameter = [bytes, 'key', 32];
export const OPTIONAL_KEY: Parameter = [optional, 'key'];
export const NONCE: Parameter = [bytes, 'nonce', 24];
export const SEED: Parameter = [bytes, 'seed', 32];
export const PUBLIC_KEY: Parameter = [bytes, 'publicKey', 32];
export const PRIVATE_KEY: Parameter = [bytes, 'privateKey', 32];
export const CIPHERTEXT: Parameter = [bytes, 'ciphertext'];
export const MAC: Parameter = [bytes, 'mac', 16];
export const CHUNK: Parameter = [bytes, 'message_chunk'];
