// The low-level functions check nothing. They take an offset and a length into any array of bytes, plain ones too.
import { withTemporary } from '@saltworks/core/internal';

export type Input = ArrayLike<number>;

export interface Output {
  [index: number]: number;
  readonly length: number;
}

function viewOf(array: Input, offset: number, length: number): Uint8Array | undefined {
  if (!(array instanceof Uint8Array) || offset + length > array.length) return undefined;
  return length === array.length ? array : array.subarray(offset, offset + length);
}

/** The range as a `Uint8Array`, in place if possible. What lies past the end reads as zeros. */
export function read(source: Input, length: number, offset = 0): Uint8Array {
  return viewOf(source, offset, length) ?? new Uint8Array(length).map((_, index) => source[offset + index]);
}

export function store(target: Output, values: Input, offset = 0): void {
  for (let index = 0; index < values.length; index++) target[offset + index] = values[index];
}

/** Lets `fill` write the whole range, in place if possible. Returns 0, which is NaCl's code for success. */
export function write(target: Output, length: number, offset: number, fill: (bytes: Uint8Array) => unknown): number {
  const view = viewOf(target, offset, length);
  if (view) fill(view);
  else {
    withTemporary(length, (bytes) => {
      fill(bytes);
      store(target, bytes, offset);
    });
  }
  return 0;
}
