import { createCipheriv, createHash } from 'node:crypto';

/** Bytes that look random, and are the same in every run. */
export function seededBytes(length: number, seed: string | number): Uint8Array {
  const key = createHash('sha256').update(String(seed)).digest();
  return new Uint8Array(createCipheriv('aes-256-ctr', key, new Uint8Array(16)).update(new Uint8Array(length)));
}

/** A platform's random source whose draws are the same in every run. */
export function seededSource(seed: string): { fill(bytes: Uint8Array): void } {
  let draws = 0;
  return { fill: (bytes) => bytes.set(seededBytes(bytes.length, `${seed} ${draws++}`)) };
}
