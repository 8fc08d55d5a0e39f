// V8 ends the whole process if a worker finds no address space, as under `ulimit -v`. So the pool looks first.
import * as fs from 'node:fs';
import type { PasswordTask } from '@saltworks/core';

/** A worker takes about 110 MiB on Node 20, and glibc needs 64 more while it makes the worker's arena. */
const WORKER_BYTES = 192 * 2 ** 20;

/** Infinity if there is no limit, or if the system does not tell. Linux does. */
function freeAddressSpace(): number {
  // A host with these permissions would stop to ask the user about the files.
  if ((globalThis as { Deno?: { permissions?: unknown } }).Deno?.permissions) return Infinity;
  try {
    const limit = /^Max address space +(\d+)/m.exec(fs.readFileSync('/proc/self/limits', 'utf8'));
    const used = limit && /^VmSize:\s*(\d+) kB/m.exec(fs.readFileSync('/proc/self/status', 'utf8'));
    return limit && used ? Number(limit[1]) - 1024 * Number(used[1]) : Infinity;
  } catch {
    return Infinity;
  }
}

function bytesOf({ kind, parameters }: PasswordTask): number {
  return kind === 'argon2' ? 1024 * parameters.kibibytes : 128 * parameters.r * (parameters.N + parameters.p);
}

/** Whether this many workers would fit, each with a hash like `task`. */
export function hasRoomFor(workers: number, task: PasswordTask): boolean {
  return workers * (WORKER_BYTES + bytesOf(task)) <= freeAddressSpace();
}
