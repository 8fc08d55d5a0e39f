// Turns a signature into calls, and a call into an outcome that can be compared between libraries.
import { setPlatform } from '@saltworks/core';
import { seededBytes } from '#testing';
import { type Library, original, type Parameter, type Values } from './parameters.ts';

export interface Signature {
  parameters: Record<string, Parameter>;
  /** Replaces a result that is opaque, or that lies in a state, with something that shows it. */
  reveal?(library: Library, result: unknown, args: unknown[]): unknown;
  /** Tries every value of the first of these parameters with every valid value of the second. */
  crossing?: [string, string];
  /** It draws 32-bit words, not bytes. */
  drawsWords?: boolean;
}

export interface Call {
  label: string;
  args: unknown[];
  mustSucceed: boolean;
}

/** The usual call, each parameter varied alone, and pairs of bad arguments, which show the order of the checks. */
export function callsOf({ parameters, crossing }: Signature): Call[] {
  const names = Object.keys(parameters);
  const valuesOf = (name: string) => Object.entries({ ...parameters[name].doubtful, ...parameters[name].valid });
  const calls: Call[] = [];
  const add = (label: string, changes: Values, mustSucceed = false) =>
    calls.push({
      label,
      mustSucceed,
      args: names.map((name) => (name in changes ? changes[name] : parameters[name].usual)),
    });

  add('usual', {}, true);
  names.forEach((name, index) => {
    for (const [label, value] of valuesOf(name))
      add(`${name}: ${label}`, { [name]: value }, label in (parameters[name].valid ?? {}));
    for (const earlier of names.slice(0, index)) add(`${earlier}: null, ${name}: -1`, { [earlier]: null, [name]: -1 });
  });
  if (crossing) {
    const [first, second] = crossing;
    for (const [label, value] of valuesOf(first)) {
      for (const [otherLabel, other] of Object.entries(parameters[second].valid ?? {})) {
        add(`${first}: ${label}, ${second}: ${otherLabel}`, { [first]: value, [second]: other });
      }
    }
  }
  return calls;
}

const RANDOM = seededBytes(1 << 17, 'random');
const compiled = original.libsodium as unknown as { getRandomValue(): number };

/**
 * Lends both libraries the same randomness. The original draws a word for each byte that it needs, and for each word:
 * so a word is one byte four times over.
 */
export function withSeededRandomness<Result>(compute: () => Result, drawsWords = false): Result {
  const { getRandomValue } = compiled;
  let drawn = 0;
  compiled.getRandomValue = () => RANDOM[drawn++] * 0x01010101;
  const fill = (bytes: Uint8Array) => bytes.set(bytes.map(() => RANDOM[drawsWords ? drawn++ >> 2 : drawn++]));
  setPlatform({ name: 'seeded', random: { fill } });
  try {
    return compute();
  } finally {
    compiled.getRandomValue = getRandomValue;
    setPlatform({ name: 'default' });
  }
}

/** Keeps everything that a caller could tell apart, but the order of an object's keys. */
function show(value: unknown): string {
  if (value instanceof Uint8Array) return `${value.constructor.name}(${Buffer.from(value).toString('hex')})`;
  if (Array.isArray(value)) return `[${value.map(show).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return `${typeof value} ${value}`;
  const fields = Object.entries(value).map(([key, field]) => `${key}: ${show(field)}`);
  return `{ ${fields.sort().join(', ')} }`;
}

/** What the call returned or threw, and what it did to its arguments. */
export function outcomeOf(library: Library, name: string, { reveal, drawsWords }: Signature, call: Call): string {
  return withSeededRandomness(() => {
    const args = call.args.map((value) => (typeof value === 'function' ? value(library) : structuredClone(value)));
    const showBytes = () => show(args.filter((value) => value instanceof Uint8Array));
    const before = showBytes();
    let outcome: string;
    try {
      const result = library[name](...args);
      outcome = `returns ${show(reveal ? reveal(library, result, args) : result)}`;
    } catch (error) {
      outcome = `throws ${(error as Error).constructor.name}, ${error}`;
    }
    const after = showBytes();
    return after === before ? outcome : `${outcome}, leaving ${after}`;
  }, drawsWords);
}
