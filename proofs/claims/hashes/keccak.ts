// Keccak-p[1600] (FIPS 202, sections 3.2 and 3.3). Lane (x, y) is at place x + 5y.
import { and, literal, named, not, rotateLeft, type Word, xor } from '../../kinds/mixing.ts';
import { range } from '../stream/words.ts';

const place = (x: number, y: number): number => (x % 5) + 5 * (y % 5);

/** Algorithms 5 and 6. */
function roundConstant(round: number): Word {
  let [register, bits] = [1, 0n];
  for (let t = 0; t < 7 * round + 7; t++) {
    if (t >= 7 * round && register & 1) bits |= 1n << BigInt(2 ** (t % 7) - 1);
    register = (register << 1) ^ (register & 0x80 ? 0x171 : 0);
  }
  return literal(64, bits);
}

/** Algorithm 2: how far ρ turns each lane. */
function offsets(): number[] {
  const turns = [0];
  for (let t = 0, x = 1, y = 0; t < 24; t++, [x, y] = [y, (2 * x + 3 * y) % 5]) {
    turns[place(x, y)] = (((t + 1) * (t + 2)) / 2) % 64;
  }
  return turns;
}

export function permute(state: readonly Word[], rounds: number): Word[] {
  const turns = offsets();
  const eachLane = (make: (x: number, y: number) => Word) => range(25).map((at) => make(at % 5, (at / 5) | 0));
  let a = [...state];
  for (let round = 24 - rounds; round < 24; round++) {
    const c = range(5).map((x) => named(xor(...range(5).map((y) => a[place(x, y)]))));
    const d = range(5).map((x) => named(xor(c[(x + 4) % 5], rotateLeft(c[(x + 1) % 5], 1))));
    // θ, ρ and π; then χ, and ι.
    const b = eachLane((x, y) => {
      const from = place(x + 3 * y, x);
      return rotateLeft(named(xor(a[from], d[from % 5])), turns[from]);
    });
    a = eachLane((x, y) => named(xor(b[place(x, y)], and(not(b[place(x + 1, y)]), b[place(x + 2, y)]))));
    a[0] = xor(a[0], roundConstant(round));
  }
  return a;
}
