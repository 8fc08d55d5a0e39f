// From an operation to one repeatable call.
import { core, memory } from 'saltworks';
import { seededBytes, seededSource } from '../../tools/testing/seeded.ts';
import type { Draw, Operation } from './operation.ts';

export interface Call {
  readonly parameters: unknown[];
  /** The very arrays, among the parameters or behind them, that are key material. */
  readonly keys: Uint8Array[];
  /** The same for plaintext. That of an `open` is not among its parameters. */
  readonly plaintexts: Uint8Array[];
  /** Calls the function, by default with `parameters`. Each time it is given the same random bytes. */
  run(parameters?: unknown[]): unknown;
}

/** Replaces the platform for the length of `action`, or of its synchronous part. */
function withSeededRandom<Result>(seed: string, action: () => Result): Result {
  core.setPlatform({ name: 'seeded', random: seededSource(seed) });
  try {
    return action();
  } finally {
    core.setPlatform({ name: 'default' });
  }
}

/** `secretBytes` makes the keys and plaintexts. */
export function prepare(
  { makeArguments, call }: Operation,
  seed: number | string = 0,
  messageLength = 100,
  secretBytes: typeof seededBytes = seededBytes,
): Call {
  const keys: Uint8Array[] = [];
  const plaintexts: Uint8Array[] = [];
  let count = 0;
  const kept = (list: Uint8Array[], bytes: Uint8Array) => list[list.push(bytes) - 1];
  const draw: Draw = {
    key: (length) => kept(keys, secretBytes(length, `${seed} ${count++}`)),
    plaintext: (length = messageLength) => kept(plaintexts, secretBytes(length, `${seed} ${count++}`)),
    fixed: (length) => seededBytes(length, `fixed ${count++}`),
    asKey: (secret) => kept(keys, secret.expose()),
  };
  const parameters = withSeededRandom(`${seed} arguments`, () => makeArguments(draw));
  const run = (given = parameters) => withSeededRandom(`${seed} call`, () => call(...given));
  return { parameters, keys, plaintexts, run };
}

/** Copies arguments or a result, with each array or Secret at any depth replaced by what `change` makes of it. */
export function mapBytes<Value>(value: Value, change: (bytes: Uint8Array, isSecret: boolean) => unknown): Value {
  if (value instanceof memory.Secret) return change(value.expose(), true) as Value;
  if (ArrayBuffer.isView(value)) return change(value as unknown as Uint8Array, false) as Value;
  if (Array.isArray(value)) return value.map((item) => mapBytes(item, change)) as Value;
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, mapBytes(item, change)])) as Value;
}

/** Every array in arguments or a result, in order, with a copy of the bytes of each Secret. */
export function bytesIn(value: unknown): Uint8Array[] {
  const found: Uint8Array[] = [];
  mapBytes(value, (bytes) => found.push(bytes));
  return found;
}

/** A result in a form that `toEqual` compares. */
export function comparable(result: unknown): unknown {
  return mapBytes(result, (bytes) => Buffer.from(bytes).toString('hex'));
}
