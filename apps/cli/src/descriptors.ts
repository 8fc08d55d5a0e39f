// Reads and writes descriptors of any kind, and throws when it cannot. No other file may touch `process.stdin` or
// `process.stdout`: if Node does not know a descriptor's kind, the first is silently empty and the second discards.
import { closeSync, fstatSync, openSync, read, readSync, writeFileSync, writeSync } from 'node:fs';
import { Socket } from 'node:net';
import { isatty } from 'node:tty';
import { promisify } from 'node:util';
import { wipe } from 'saltworks/core';
import { codeOf, Failure, failedTo, warn } from './failure.ts';
import { descriptorOf, isChannel, isSameFile, type Place, STANDARD_INPUT, STANDARD_OUTPUT, statsOf } from './places.ts';

export interface Source {
  /** Known only for a file. */
  size: number | undefined;
  isTerminal: boolean;
  /** A block is valid until the caller asks for the next. Nothing is read until the caller asks for the first. */
  blocks: AsyncGenerator<Uint8Array>;
}

export const BLOCK_BYTES = 0x100000;

/**
 * Refuses a message socket. On one, the system truncates a long message, may drop a message, and reports an empty
 * message as the end of input.
 */
const messageSocket = (action: string): Failure =>
  new Failure(`cannot ${action}: it is a socket for messages, which can lose data: use a pipe or a stream socket`, 1, {
    cause: 'socket',
  });

/**
 * Warns if a standard descriptor may have been closed. Before our code runs, Node replaces a closed one with /dev/null,
 * open for reading and writing. A parent that means to give no input or to discard the output does the same, so this
 * can only be a warning.
 */
function warnIfClosed(descriptor: number, consequence: string): void {
  if (!isSameFile(descriptor, '/dev/null')) return;
  try {
    readSync(descriptor, new Uint8Array(1));
    writeSync(descriptor, new Uint8Array(1));
  } catch {
    return;
  }
  warn(`standard ${descriptor === STANDARD_INPUT ? 'input' : 'output'} is closed or is /dev/null: ${consequence}`);
}

/** Two buffers take turns: the system fills one while the other is in use. */
async function* readAhead(file: number): AsyncGenerator<Uint8Array> {
  const buffers = [new Uint8Array(BLOCK_BYTES), new Uint8Array(BLOCK_BYTES)];
  function fill(buffer: Uint8Array) {
    const filling = promisify(read)(file, buffer, 0, buffer.length, null);
    // A failure is reported when its block is asked for.
    filling.catch(() => {});
    return filling;
  }

  for (let turn = 1, filling = fill(buffers[0]); ; turn ^= 1) {
    const { buffer, bytesRead } = await filling;
    if (bytesRead === 0) break;
    filling = fill(buffers[turn]);
    yield buffer.subarray(0, bytesRead);
  }
  wipe(...buffers);
  if (file !== STANDARD_INPUT) closeSync(file);
}

/**
 * Reads pipes and sockets through Node's streams, which wait for data. A plain read of a silent pipe cannot be
 * cancelled, and it fails if the pipe is non-blocking.
 */
function blocksOf(file: number, name: string): AsyncIterable<Uint8Array> {
  const stats = statsOf(file);
  if (file === STANDARD_INPUT) {
    if (process.stdin instanceof Socket) return process.stdin;
    warnIfClosed(file, 'it is read as empty');
  } else if (isChannel(stats)) {
    try {
      return new Socket({ fd: file, writable: false });
    } catch (error) {
      if (codeOf(error) !== 'ERR_INVALID_FD_TYPE') throw error;
    }
  }
  if (stats?.isSocket()) throw messageSocket(`read ${name}`);
  return readAhead(file);
}

/**
 * Reuses our own descriptor when a name such as /dev/stdin leads to a socket or a pipe. Opening it again would fail for
 * a socket, and would wait for a new writer for a pipe.
 */
function open(place: Place): number {
  if (typeof place === 'number') return place;
  return (isChannel(statsOf(place)) ? descriptorOf(place) : undefined) ?? openSync(place, 'r');
}

/** `name` stands for the place in every message. */
export function openSource(place: Place, name: string): Source {
  const failed = failedTo(`read ${name}`);
  async function* blocks(file: number): AsyncGenerator<Uint8Array> {
    try {
      yield* blocksOf(file, name);
    } catch (error) {
      failed(error);
    }
  }

  try {
    const file = open(place);
    const stats = fstatSync(file);
    if (stats.isDirectory()) throw new Failure(`cannot read ${name}: it is a directory`, 1, { cause: 'directory' });
    return { size: stats.isFile() ? stats.size : undefined, isTerminal: isatty(file), blocks: blocks(file) };
  } catch (error) {
    return failed(error);
  }
}

/** Reads to the end, or throws as soon as more than `limit` bytes have come. The result is the caller's to wipe. */
export async function readAll(place: Place, name: string, limit: number): Promise<Uint8Array> {
  const room = new Uint8Array(limit);
  let length = 0;
  try {
    for await (const block of openSource(place, name).blocks) {
      const fits = length + block.length <= limit;
      if (fits) room.set(block, length);
      wipe(block);
      if (!fits) throw new Failure(`${name} is larger than the limit of ${limit} bytes`);
      length += block.length;
    }
    return room.slice(0, length);
  } finally {
    wipe(room.subarray(0, length));
  }
}

type Writer = (bytes: Uint8Array | string) => void | Promise<void>;

let writer: Writer | undefined;

function standardWriter(): Writer {
  // We touch `process.stdout` as late as possible, because that makes a pipe non-blocking for all its writers, such as
  // the other one in `-o >(cat)`.
  const { stdout } = process;
  if (stdout instanceof Socket) {
    // A failed write is reported to its callback. Without a listener it would also be thrown.
    stdout.on('error', () => {});
    return (bytes) =>
      new Promise((resolve, reject) => stdout.write(bytes, (error) => (error ? reject(error) : resolve())));
  }
  if (statsOf(STANDARD_OUTPUT)?.isSocket()) throw messageSocket('write standard output');
  warnIfClosed(STANDARD_OUTPUT, 'the result is discarded');
  // `process.stdout` would treat a short write, as on a full disk, as complete. `writeFileSync` does not.
  return (bytes) => writeFileSync(STANDARD_OUTPUT, bytes);
}

/** Settles once the system has taken all of `bytes`. A closed pipe rejects with the system's own EPIPE error. */
export async function writeStandardOutput(bytes: Uint8Array | string): Promise<void> {
  try {
    writer ??= standardWriter();
    await writer(bytes);
  } catch (error) {
    failedTo('write standard output')(error);
  }
}
