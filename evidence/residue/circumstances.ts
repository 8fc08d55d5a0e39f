// The ways in which each operation is called, to succeed and to fail.
import { core, memory } from 'saltworks';
import { seededBytes } from '../../tools/testing/seeded.ts';
import { bytesIn, type Call, mapBytes, type Operation, prepare } from '../operations/index.ts';

/** Makes the arguments from a seed, and returns what then makes the call. */
export type Circumstance = (seed: number) => () => unknown;

/** Around a block, and around the 16 KiB that a kernel takes at once. */
const LENGTHS = process.env.SALTWORKS_LONG
  ? [0, 1, 15, 16, 17, 33, 55, 56, 63, 64, 65, 111, 112, 128, 129, 255, 256, 257, 1000, 16_353, 16_384, 16_385, 40_000]
  : [0, 7, 33, 1000, 16_384, 16_385];
const FAILING_LENGTHS = process.env.SALTWORKS_LONG ? LENGTHS : [16_385];
const USUAL_LENGTH = 100;

type Change = (bytes: Uint8Array, call: Call) => unknown;

const corrupted: Change = (bytes) => bytes.map((byte, index) => (index === bytes.length - 1 ? byte ^ 1 : byte));
/** Which is a point of small order, and a scalar with no inverse. */
const zeroed: Change = (bytes) => new Uint8Array(bytes.length);
const shortened: Change = (bytes) => bytes.slice(1);
const unchanged: Change = (bytes) => bytes;

/** A string has to be encoded, and so copied. */
const inOtherForm: Change = (bytes, { keys, plaintexts }) => {
  if (keys.includes(bytes)) return memory.Secret.from(bytes);
  return plaintexts.includes(bytes) ? Buffer.from(bytes).toString('hex').slice(bytes.length) : bytes;
};

/** Its source gives `draws` answers, and then throws when it has already filled the array. */
function withFailingRandom(operation: Operation, draws: number, seed: number): Operation {
  let left = draws;
  function fill(bytes: Uint8Array): void {
    bytes.set(seededBytes(bytes.length, `${seed} ${left}`));
    if (left-- <= 0) throw new Error('out of entropy');
  }
  function call(...parameters: unknown[]): unknown {
    core.setPlatform({ name: 'failing', random: { fill } });
    return operation.call(...parameters);
  }
  return { ...operation, call };
}

async function countDraws(operation: Operation): Promise<number> {
  let draws = 0;
  const fill = (bytes: Uint8Array) => bytes.set(seededBytes(bytes.length, draws++));
  const { parameters } = prepare(operation);
  core.setPlatform({ name: 'counting', random: { fill } });
  await operation.call(...parameters);
  core.setPlatform({ name: 'default' });
  return draws;
}

export async function circumstancesOf(operation: Operation): Promise<Map<string, Circumstance>> {
  const all = new Map<string, Circumstance>();
  /** Applies `damage` to the array at `target` among the arguments, and `change` to the others. */
  function add(name: string, length: number, change: Change, target = -1, damage = change): void {
    all.set(name, (seed) => {
      const call = prepare(operation, seed, length);
      let index = 0;
      const parameters = mapBytes(call.parameters, (bytes) => (index++ === target ? damage : change)(bytes, call));
      return () => call.run(parameters);
    });
  }
  const { parameters, plaintexts } = prepare(operation, 0, USUAL_LENGTH);
  const hasMessage = plaintexts.some(({ length }) => length === USUAL_LENGTH);
  // These cut a message into chunks of 64 bytes, so a long one reaches nothing new.
  const longest = /Chunked|cryptStream/.test(operation.name) ? 1000 : Number.POSITIVE_INFINITY;
  const lengths = (more: number[]) => [USUAL_LENGTH, ...more.filter((length) => hasMessage && length <= longest)];

  for (const length of lengths(LENGTHS)) add(`${length} bytes`, length, unchanged);
  add('Secrets and strings', USUAL_LENGTH, inOtherForm);
  for (const target of bytesIn(parameters).keys()) {
    for (const length of lengths(FAILING_LENGTHS)) {
      add(`${length} bytes, array ${target} corrupted`, length, unchanged, target, corrupted);
    }
    add(`array ${target} zeroed`, USUAL_LENGTH, unchanged, target, zeroed);
    add(`Secrets and strings, array ${target} a byte short`, USUAL_LENGTH, inOtherForm, target, shortened);
  }
  for (let draws = (await countDraws(operation)) - 1; draws >= 0; draws--) {
    all.set(`random draw ${draws} fails`, (seed) => prepare(withFailingRandom(operation, draws, seed), seed).run);
  }
  return all;
}
