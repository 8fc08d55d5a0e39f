// Runs a parser against an independent reading of the same input.
import { deepStrictEqual, ok } from 'node:assert';
import fc, { type Arbitrary } from 'fast-check';

const SEED = Number(process.env.SALTWORKS_SEED || 1);
const SCALE = process.env.SALTWORKS_LONG ? 25 : 1;
/** Each verdict must be reached by this share of the inputs. */
const LEAST_SHARE = 0.02;

/** A parser's "no": the code of its SaltworksError, or `'Failure'` for the command line's own error. */
export class Refusal {
  readonly code: string;

  constructor(code = 'INVALID_ENCODING') {
    this.code = code;
  }
}

/** For a reference that says no by throwing. */
export function orRefusal<Result>(read: () => Result, code?: string): Result | Refusal {
  try {
    return read();
  } catch {
    return new Refusal(code);
  }
}

export interface Target<Input> {
  runs: number;
  inputs: Arbitrary<Input>;
  parse(input: Input): unknown;
  /** The right result or a {@link Refusal}, from something other than the parser. `false` counts as a refusal too. */
  expected(input: Input, outcome: unknown): unknown;
  /** The most that `parse` may ask for, in all, as new `Uint8Array`s and Wasm pages. */
  maxBytes(input: Input): number;
}

/** Lets any other error through: a trap or a TypeError fails the property. */
function refusalOf(error: unknown): Refusal {
  const { name, code, constructor: kind } = error as Error & { code: string };
  if (name === 'SaltworksError') return new Refusal(code);
  if (kind.name === 'Failure') return new Refusal(kind.name);
  throw error;
}

async function metered(parse: () => unknown): Promise<{ outcome: unknown; allocated: number }> {
  let allocated = 0;
  const [Bytes, { grow }] = [Uint8Array, WebAssembly.Memory.prototype];
  globalThis.Uint8Array = new Proxy(Bytes, {
    construct(target, parameters) {
      allocated += typeof parameters[0] === 'number' ? parameters[0] : (parameters[0]?.length ?? 0);
      return Reflect.construct(target, parameters);
    },
  });
  WebAssembly.Memory.prototype.grow = function (pages) {
    allocated += 65536 * pages;
    return grow.call(this, pages);
  };
  try {
    return { outcome: await parse(), allocated };
  } catch (error) {
    return { outcome: refusalOf(error), allocated };
  } finally {
    globalThis.Uint8Array = Bytes;
    WebAssembly.Memory.prototype.grow = grow;
  }
}

export async function fuzz<Input>({ runs, inputs, parse, expected, maxBytes }: Target<Input>): Promise<void> {
  ok(Number.isSafeInteger(SEED), 'SALTWORKS_SEED must be an integer');
  const numRuns = runs * SCALE;
  const verdicts = { accepted: 0, refused: 0 };
  const property = fc.asyncProperty(inputs, async (input) => {
    // The first call may also make the scratch memory of a kernel.
    if (verdicts.accepted === 0) await metered(() => parse(input));
    const { outcome, allocated } = await metered(() => parse(input));
    deepStrictEqual(outcome, await expected(input, outcome));
    ok(allocated <= maxBytes(input), `${allocated} bytes were allocated, of ${maxBytes(input)} allowed`);
    verdicts[outcome === false || outcome instanceof Refusal ? 'refused' : 'accepted']++;
  });
  await fc.assert(property, { seed: SEED, numRuns });
  for (const [verdict, count] of Object.entries(verdicts)) {
    ok(count >= LEAST_SHARE * numRuns, `only ${count} of ${numRuns} inputs were ${verdict}`);
  }
}
