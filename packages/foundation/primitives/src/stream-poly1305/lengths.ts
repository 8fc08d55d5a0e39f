/** `padding` zeros, then each length in 64 little-endian bits: how the constructions end what they authenticate. */
export function lengthsBlock(padding: number, ...lengths: number[]): Uint8Array {
  const block = new Uint8Array(padding + 8 * lengths.length);
  for (let index = 0; index < lengths.length; index++) {
    for (let at = padding + 8 * index, rest = lengths[index]; rest > 0; rest = Math.floor(rest / 256))
      block[at++] = rest;
  }
  return block;
}
