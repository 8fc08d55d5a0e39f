// Calls libsodium's C functions as libsodium.js compiles them: its wrappers leave some out, and hide some verdicts.
import sodium from 'libsodium-wrappers-sumo';
import { joinBytes } from '../src/format.ts';

await sodium.ready;

type Compiled = Record<`_${string}`, (...words: number[]) => number | undefined> & {
  HEAPU8: Uint8Array;
  getRandomValue(): number;
};
const compiled = (sodium as unknown as { libsodium: Compiled }).libsodium;

/** What a call wrote, joined; or false if it returned -1. */
export type Answer = Uint8Array | false;

/** A pointer to input, to output of some length, or NULL; an `int` or `size_t`; a 64-bit integer as a bigint. */
type Argument = Uint8Array | { output: number } | null | number | bigint;

export function call(fn: string, ...args: Argument[]): Answer {
  const allocations: { address: number; output: number }[] = [];
  const words = args.flatMap((argument) => {
    if (typeof argument === 'bigint') return [Number(argument & 0xffffffffn), Number(argument >> 32n)];
    if (argument === null || typeof argument === 'number') return argument ?? 0;
    const [bytes, output] = 'output' in argument ? [new Uint8Array(argument.output), argument.output] : [argument, 0];
    const address = compiled._malloc(bytes.length + 1) as number;
    compiled.HEAPU8.set(bytes, address);
    allocations.push({ address, output });
    return address;
  });
  try {
    if (compiled[`_${fn}`](...words) === -1) return false;
    return joinBytes(allocations.map(({ address, output }) => compiled.HEAPU8.subarray(address, address + output)));
  } finally {
    for (const { address } of allocations) compiled._free(address);
  }
}

/** A pointer and its `unsigned long long` length. */
export function sized(bytes: Uint8Array): [Uint8Array, bigint] {
  return [bytes, BigInt(bytes.length)];
}

/** A string as C takes it. */
export function cString(text: string): Uint8Array {
  return Buffer.from(`${text}\0`);
}

export function accepted(answer: Answer): Uint8Array {
  if (answer === false) throw new Error('libsodium refused what it was meant to accept');
  return answer;
}

/** Runs `compute` while libsodium draws `random`, a byte at a time, in place of the host's randomness. */
export function drawing(random: Uint8Array, compute: () => Answer): Answer {
  const { getRandomValue } = compiled;
  let drawn = 0;
  compiled.getRandomValue = () => random[drawn++];
  try {
    const answer = compute();
    if (drawn !== random.length) throw new Error(`libsodium drew ${drawn} random bytes, not ${random.length}`);
    return answer;
  } finally {
    compiled.getRandomValue = getRandomValue;
  }
}
