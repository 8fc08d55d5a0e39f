/** Writes 64 bits, little-endian. */
export function withLength(bytes: Uint8Array, offset: number, length: number): Uint8Array {
  const high = (length / 2 ** 32) | 0;
  for (let index = 0; index < 4; index++) {
    bytes[offset + index] = length >> (8 * index);
    bytes[offset + 4 + index] = high >> (8 * index);
  }
  return bytes;
}
