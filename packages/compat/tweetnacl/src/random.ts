import { fillRandom } from '@saltworks/core/internal';

type Generator = (x: Uint8Array, n: number) => void;

/** On the global object, so that a generator set through `import` also serves code that uses `require`. */
const GENERATOR: unique symbol = /* @__PURE__ */ Symbol.for('saltworks.tweetnacl.prng');
const shared = globalThis as { [GENERATOR]?: Generator };

/** Replaces the source of randomness, for this package alone. `fn` must fill the first `n` bytes of `x` at once. */
export function setPRNG(fn: (x: Uint8Array, n: number) => void): void {
  shared[GENERATOR] = fn;
}

function platformGenerator(target: Uint8Array, length: number): void {
  try {
    fillRandom(length < target.length ? target.subarray(0, length) : target);
  } catch (cause) {
    throw new Error('no PRNG', { cause });
  }
}

/** Fills the first `length` bytes of `target`. */
export function generate(target: Uint8Array, length: number): void {
  // Whatever was set is called: a mistaken `setPRNG(undefined)` fails, and does not fall back.
  const generator = GENERATOR in shared ? (shared[GENERATOR] as Generator) : platformGenerator;
  generator(target, length);
}

export function randomBytes(n: number): Uint8Array {
  const bytes = new Uint8Array(n);
  generate(bytes, n);
  return bytes;
}
