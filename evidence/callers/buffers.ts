// The kinds of memory that a caller's bytes can lie in, and what can then happen to them.
import { memory } from 'saltworks';
import { mapBytes } from '../operations/index.ts';

/** ES2024's, which the project's `lib` setting predates. */
type Sizable = ArrayBuffer & { resize(length: number): void; grow(length: number): void };
type SizableConstructor = new (length: number, options: { maxByteLength: number }) => Sizable;

const GROWTH = 7;

function sizable(kind: unknown, length: number): Sizable {
  return new (kind as SizableConstructor)(length, { maxByteLength: length + GROWTH });
}

function holding(bytes: Uint8Array, view: Uint8Array): Uint8Array {
  view.set(bytes);
  return view;
}

/** Each gives the same bytes in another kind of memory. */
export const HOMES = {
  'a view at an odd offset': (bytes) => holding(bytes, new Uint8Array(bytes.length + 8).fill(0xa5).subarray(3, -5)),
  'a resizable buffer': (bytes) => holding(bytes, new Uint8Array(sizable(ArrayBuffer, bytes.length), 0, bytes.length)),
  'a view that tracks a resizable buffer': (bytes) =>
    holding(bytes, new Uint8Array(sizable(ArrayBuffer, bytes.length + 1), 1)),
  'a shared buffer': (bytes) => holding(bytes, new Uint8Array(new SharedArrayBuffer(bytes.length + 1), 1)),
  'a view that tracks a growable shared buffer': (bytes) =>
    holding(bytes, new Uint8Array(sizable(SharedArrayBuffer, bytes.length + 1), 1)),
} satisfies Record<string, (bytes: Uint8Array) => Uint8Array> as Record<string, (bytes: Uint8Array) => Uint8Array>;

/** Gives a stand-in for `bytes`, and what makes the mishap befall it. */
export type Mishap = (bytes: Uint8Array) => [standIn: unknown, strike: () => void];

function inBuffer(home: string, strike: (buffer: Sizable) => void): Mishap {
  return (bytes) => {
    const view = HOMES[home](bytes);
    return [view, () => strike(view.buffer as Sizable)];
  };
}

function inSecret(strike: (secret: memory.Secret) => void): Mishap {
  return (bytes) => {
    const secret = memory.Secret.from(bytes);
    return [secret, () => strike(secret)];
  };
}

/** After these, the argument cannot be read at all. */
export const LOSSES: Record<string, Mishap> = {
  detached: inBuffer('a view at an odd offset', (buffer) => structuredClone(buffer, { transfer: [buffer] })),
  'shrunk out of bounds': inBuffer('a resizable buffer', (buffer) => buffer.resize(buffer.byteLength - 1)),
  destroyed: inSecret((secret) => secret.destroy()),
  'destroyed, and its memory reused': inSecret((secret) => {
    secret.destroy();
    memory.Secret.from(new Uint8Array(secret.length).fill(0x5a));
  }),
  locked: inSecret((secret) => secret.lock()),
};

/** After these, it holds something else. */
export const CHANGES: Record<string, Mishap> = {
  shortened: inBuffer('a view that tracks a resizable buffer', (buffer) => buffer.resize(buffer.byteLength - 1)),
  lengthened: inBuffer('a view that tracks a resizable buffer', (buffer) => buffer.resize(buffer.byteLength + GROWTH)),
  grown: inBuffer('a view that tracks a growable shared buffer', (buffer) => buffer.grow(buffer.byteLength + GROWTH)),
};

/** Copies the arguments, with the array at `position` exposed to `mishap`. */
export function exposed(parameters: unknown[], position: number, mishap: Mishap): [unknown[], strike: () => void] {
  let index = 0;
  let strike!: () => void;
  const given = mapBytes(parameters, (bytes) => {
    if (index++ !== position) return Uint8Array.from(bytes);
    const [standIn, action] = mishap(bytes);
    strike = action;
    return standIn;
  });
  return [given, strike];
}
