// The one runner. It is bundled for every engine, so it and all that it imports use nothing but ECMAScript.
import { describePlatform, type PlatformDescription, SaltworksError } from '@saltworks/core';
import { type Case, digest, joinBytes, readBytes, toHex, type VectorFile } from './format.ts';
import type { Operation, Result } from './operation.ts';
import * as families from './operations/index.ts';

export type { Case, VectorFile };

export interface Report {
  backEnd: 'wasm' | 'portable';
  platform: PlatformDescription;
  passed: number;
  failed: { name: string; detail: string }[];
  skipped: { name: string; reason: string }[];
}

export interface RunOptions {
  /** For interpreters: skips the cases marked `heavy`. */
  skipHeavy?: boolean;
}

function allOperations(): Map<string, Operation> {
  const operations = new Map<string, Operation>();
  for (const family of Object.values(families)) {
    for (const [fn, operation] of Object.entries(family)) {
      if (operations.has(fn)) throw new Error(`two families compute ${fn}`);
      operations.set(fn, operation);
    }
  }
  return operations;
}

function readArguments({ args }: Case): Parameters<Operation> {
  const [bytes, numbers, texts]: Parameters<Operation> = [{}, {}, {}];
  for (const [name, value] of Object.entries(args)) {
    if (value === null) continue;
    if (typeof value === 'number') numbers[name] = value;
    else if (typeof value === 'string' && name === 'str') texts[name] = value;
    else if (typeof value === 'object' && 'text' in value) texts[name] = value.text;
    else bytes[name] = readBytes(value);
  }
  return [bytes, numbers, texts];
}

/** Writes `result` in the form that `expected` has. */
function writeResult(result: Result, expected: Case['out']): Case['out'] {
  if (typeof result !== 'object') return result;
  const parts = Array.isArray(result) ? result : [result];
  const bytes = joinBytes(parts.map((part) => ('expose' in part ? part.expose() : part)));
  return typeof expected === 'object' ? { length: bytes.length, digest: digest(bytes) } : toHex(bytes);
}

/** Returns what went wrong, if anything did. */
function judge(vector: Case, operation: Operation, outside: boolean): string | undefined {
  const expected = vector.error ?? JSON.stringify(vector.out);
  try {
    const got = JSON.stringify(writeResult(operation(...readArguments(vector)), vector.out));
    return got === expected ? undefined : `expected ${expected}, got ${got}`;
  } catch (error) {
    if (!(error instanceof SaltworksError)) return `expected ${expected}, threw ${error}`;
    const rightlyRefused = vector.error ? error.code === vector.error : outside && vector.out === false;
    return rightlyRefused ? undefined : `expected ${expected}, threw ${error.code}: ${error.message}`;
  }
}

/** Runs every case of `files`. Each is counted exactly once: as passed, failed or skipped. */
export function runVectors(files: readonly VectorFile[], { skipHeavy = false }: RunOptions = {}): Report {
  const operations = allOperations();
  const counts: Pick<Report, 'passed' | 'failed' | 'skipped'> = { passed: 0, failed: [], skipped: [] };
  for (const { name: file, cases, outside = false } of files) {
    cases.forEach((vector, index) => {
      const name = `${file} #${index + 1} ${vector.fn}${vector.note ? ` (${vector.note})` : ''}`;
      const operation = operations.get(vector.fn);
      const unknown = `no operation computes ${vector.fn}`;
      if (!operation && outside) counts.skipped.push({ name, reason: unknown });
      else if (operation && vector.heavy && skipHeavy) counts.skipped.push({ name, reason: 'too heavy' });
      else {
        const detail = operation ? judge(vector, operation, outside) : unknown;
        if (detail === undefined) counts.passed++;
        else counts.failed.push({ name, detail });
      }
    });
  }
  // Asked last: once any kernel has failed to compile, the platform no longer claims Wasm.
  const platform = describePlatform();
  return { backEnd: platform.wasm ? 'wasm' : 'portable', platform, ...counts };
}
