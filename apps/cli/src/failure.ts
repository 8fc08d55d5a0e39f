// How a command ends when it cannot do its work.
import { getSystemErrorMap } from 'node:util';
import { type ErrorFacts, SaltworksError } from 'saltworks/core';

const FAILED = 1;
export const USAGE = 2;
/** What a shell reports for a program that SIGPIPE ended. */
const CLOSED_PIPE = 141;

/** An error whose message is for the user, and so holds no secret. */
export class Failure extends Error {
  readonly exitCode: number;

  constructor(message: string, exitCode: number = FAILED, options?: ErrorOptions) {
    super(message, options);
    this.exitCode = exitCode;
  }
}

export function warn(message: string): void {
  process.stderr.write(`warning: ${message}\n`);
}

export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;

/** What a library's error knows. Nothing for any other error. */
export const factsOf = (error: unknown): ErrorFacts => (error instanceof SaltworksError ? error : {});

/** Only our own messages and the system's are shown: any other could quote its input. */
export function reasonOf(error: unknown): string {
  if (error instanceof Failure || error instanceof SaltworksError) return error.message;
  const { errno = 0, code, name } = Object(error) as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? `unexpected ${code ?? name}`;
}

/** For `catch`: says what was being done when the system refused, and lets any other error through. */
export function failedTo(action: string): (error: unknown) => never {
  return (error) => {
    if (!('errno' in Object(error)) || codeOf(error) === 'EPIPE') throw error;
    throw new Failure(`cannot ${action}: ${reasonOf(error)}`, FAILED, { cause: error });
  };
}

/**
 * Runs `main`, and turns an error into one line and an exit code: `exitCodeFor`'s, else a Failure's own, else 1. A closed
 * pipe prints nothing, since the reader may have all that it wanted, but it is no success: the rest was not checked.
 */
export async function runCommand(
  main: () => unknown,
  exitCodeFor?: (error: unknown) => number | undefined,
): Promise<void> {
  // Without a listener, a message that cannot be written would be thrown.
  process.stderr.on('error', () => {});
  try {
    await main();
  } catch (error) {
    const closedPipe = codeOf(error) === 'EPIPE';
    if (!closedPipe) process.stderr.write(`error: ${reasonOf(error)}\n`);
    process.exitCode =
      exitCodeFor?.(error) ?? (error instanceof Failure ? error.exitCode : closedPipe ? CLOSED_PIPE : FAILED);
  }
}
