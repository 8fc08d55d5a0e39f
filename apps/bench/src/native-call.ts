import type { SodiumNative } from './peers.ts';

/** A contender that allocates `length` bytes and has sodium-native fill them from `inputs`, if it has `name`. */
export function nativeCall(
  native: SodiumNative | undefined,
  name: `crypto_${string}`,
  length: number,
  ...inputs: (Uint8Array | number | null)[]
): (() => Uint8Array) | undefined {
  if (!native?.[name]) return undefined;
  const { allocate, [name]: fill } = native;
  return () => {
    const output = allocate(length);
    if (fill(output, ...inputs) === false) throw new Error(`${name} refused its input`);
    return output;
  };
}
