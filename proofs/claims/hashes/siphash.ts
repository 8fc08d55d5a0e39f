// SipHash-2-4 (Aumasson and Bernstein, "SipHash: a fast short-input PRF", section 2).
import { add, literal, named, rotateLeft, type Word, xor } from '../../kinds/mixing.ts';

export function initialize(key: Word[]): Word[] {
  const text = Buffer.from('somepseudorandomlygeneratedbytes');
  return [0, 1, 2, 3].map((index) => xor(key[index % 2], literal(64, text.readBigUInt64BE(8 * index))));
}

function sipRound([v0, v1, v2, v3]: Word[]): Word[] {
  v0 = named(add(v0, v1));
  v2 = named(add(v2, v3));
  v1 = named(xor(rotateLeft(v1, 13), v0));
  v3 = named(xor(rotateLeft(v3, 16), v2));
  v2 = named(add(v2, v1));
  v0 = named(add(rotateLeft(v0, 32), v3));
  v1 = named(xor(rotateLeft(v1, 17), v2));
  v3 = named(xor(rotateLeft(v3, 21), v0));
  return [v0, v1, rotateLeft(v2, 32), v3];
}

export function compress([v0, v1, v2, v3]: Word[], m: Word): Word[] {
  const [first, ...rest] = sipRound(sipRound([v0, v1, v2, xor(v3, m)]));
  return [xor(first, m), ...rest];
}
