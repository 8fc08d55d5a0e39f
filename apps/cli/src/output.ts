// Where a stream's result goes: a file that appears whole or not at all, a device or pipe, or standard output.
import { accessSync, constants, lstatSync, openSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { isatty } from 'node:tty';
import { type Write, writeWholeFile } from '@saltworks/node/internal';
import { writeStandardOutput } from './descriptors.ts';
import { codeOf, Failure, failedTo } from './failure.ts';
import { descriptorOf, isSameFile, STANDARD_OUTPUT, statsOf } from './places.ts';
import { createTextCheck } from './printable.ts';
import { deferringSignals } from './signals.ts';

export interface Output {
  isTerminal: boolean;
  fill(produce: (write: Write) => Promise<void>): Promise<void>;
}

export const TERMINAL_ADVICE = 'use --output FILE, or redirect standard output';

/** Does not wait for `work`, which may be stuck on a silent pipe. */
function untilAborted(work: Promise<void>, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    work.then(resolve, reject);
    signal.throwIfAborted();
    signal.addEventListener('abort', () => reject(signal.reason));
  });
}

function fileOutput(path: string, replace: boolean): Output {
  const exists = () => new Failure(`${path} already exists: use --force to replace it`);
  function failed(error: unknown): never {
    if (codeOf(error) === 'EEXIST') throw exists();
    return failedTo(`write ${path}`)(error);
  }

  // What is already known to fail does so before a password is asked for.
  try {
    if (!replace && lstatSync(path, { throwIfNoEntry: false })) throw exists();
    accessSync(dirname(path), constants.F_OK);
  } catch (error) {
    failed(error);
  }
  return {
    isTerminal: false,
    fill: (produce) =>
      deferringSignals((signal, onTemporary) =>
        writeWholeFile(path, (write) => untilAborted(produce(write), signal), { signal, replace, onTemporary }),
      ).catch(failed),
  };
}

function directOutput(
  isTerminal: boolean,
  write: (bytes: Uint8Array) => Promise<void>,
  terminalAdvice?: string,
): Output {
  const checkText = isTerminal ? createTextCheck(terminalAdvice) : undefined;
  return {
    isTerminal,
    async fill(produce) {
      await produce(async (pieces) => {
        for (const piece of pieces) {
          checkText?.(piece);
          await write(piece);
        }
      });
      checkText?.();
    },
  };
}

export function standardOutput(terminalAdvice?: string): Output {
  return directOutput(isatty(STANDARD_OUTPUT), writeStandardOutput, terminalAdvice);
}

/** Like a shell's redirection, this waits for a pipe's reader. The file stays open until the process ends. */
function deviceOutput(path: string): Output {
  const failed = failedTo(`write ${path}`);
  try {
    const file = openSync(path, constants.O_WRONLY);
    const write = async (bytes: Uint8Array) => writeFileSync(file, bytes);
    return directOutput(isatty(file), (bytes) => write(bytes).catch(failed), TERMINAL_ADVICE);
  } catch (error) {
    return failed(error);
  }
}

/** A name such as /dev/stdout. A rename would take the file from under the shell that opened it. */
export const namesStandardOutput = (path: string): boolean =>
  descriptorOf(path) !== undefined && isSameFile(path, STANDARD_OUTPUT);

/** Without a path, standard output. */
export function prepareOutput(path: string | undefined, replace: boolean): Output {
  if (path === undefined) return standardOutput(TERMINAL_ADVICE);
  const stats = statsOf(path);
  if (!stats || stats.isFile()) return fileOutput(path, replace);
  if (stats.isCharacterDevice() || stats.isFIFO()) return deviceOutput(path);
  const kind = stats.isDirectory() ? 'a directory' : 'a disk or a socket';
  throw new Failure(`cannot write ${path}: it is ${kind}`);
}
