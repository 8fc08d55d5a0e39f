// Keeps a temporary file from outliving a command that a signal ends.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';

/** These do not end a process, or Node ignores them. */
const HARMLESS = ['CHLD', 'CONT', 'INFO', 'PIPE', 'STOP', 'TSTP', 'TTIN', 'TTOU', 'URG', 'WINCH', 'XFSZ'];
/** SIGKILL takes no listener. After a real fault, a listener would turn the crash into an endless loop. */
const LEFT_TO_THE_SWEEPER = ['KILL', 'BUS', 'FPE', 'ILL', 'SEGV', 'TRAP'];

function endingSignals(): string[] {
  // Node's profilers tick with SIGPROF, and its diagnostic reports listen for a signal of their own.
  const isProfiled = process.execArgv.some((flag) => /^--(cpu-)?prof$/.test(flag));
  const others = [...HARMLESS, ...LEFT_TO_THE_SWEEPER, ...(isProfiled ? ['PROF'] : [])];
  return Object.keys(constants.signals).filter(
    (name) => !others.includes(name.slice(3)) && !process.listenerCount(name),
  );
}

/**
 * Starts a shell that removes `path` if this process dies first. That covers crashes and real-time signals, for which
 * Node has no listener. Returns a function that dismisses the shell. If no shell can start, only the signal listeners
 * clean up.
 */
function startSweeper(path: string): () => Promise<unknown> {
  try {
    // The shell runs in its own session, so a signal to our process group does not reach it. It keeps standard error
    // open, so a program that reads our standard error waits until the shell has finished.
    const sweeper = spawn('/bin/sh', ['-c', 'read -r _ || command -p rm -f -- "$1"', 'saltworks', path], {
      detached: true,
      env: {},
      stdio: ['pipe', 'ignore', 'inherit'],
    });
    const ended = once(sweeper, 'exit').catch(() => {});
    sweeper.stdin.on('error', () => {});
    return () => {
      sweeper.stdin.end('\n');
      return ended;
    };
  } catch {
    return async () => {};
  }
}

/**
 * Delays a fatal signal until `work` has cleaned up, and then kills the process with that signal, as the shell expects.
 * `work` must pass the path of its temporary file to `guard` before it creates the file.
 */
export async function deferringSignals(
  work: (signal: AbortSignal, guard: (path: string) => void) => Promise<void>,
): Promise<void> {
  const controller = new AbortController();
  const abort = (name: NodeJS.Signals) => controller.abort(name);
  const names = endingSignals();
  let dismiss: (() => Promise<unknown>) | undefined;
  for (const name of names) process.on(name, abort);
  try {
    await work(controller.signal, (path) => {
      dismiss = startSweeper(path);
    });
  } finally {
    await dismiss?.();
    for (const name of names) process.off(name, abort);
    if (controller.signal.aborted) process.kill(process.pid, controller.signal.reason);
  }
}
