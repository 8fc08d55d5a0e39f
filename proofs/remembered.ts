// Remembers which claims held, so that only what changed is proved again. Files that a user names are never looked up.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Claim } from './claim.ts';
import { filesUnder, PROOFS } from './kernels.ts';

const FOLDER = join(PROOFS, '../node_modules/.cache/proofs');

const hashOf = (parts: (string | Uint8Array)[]): string =>
  parts.reduce((hash, part) => hash.update(`${part.length}:`).update(part), createHash('sha256')).digest('hex');

/** The prover's files, and each file that they import by its path, however indirectly. */
export function sourcesOfProver(): string[] {
  const sources = new Set(filesUnder(PROOFS, /(?<!\.test)\.ts$/));
  for (const source of sources) {
    for (const [, path] of readFileSync(source, 'utf8').matchAll(/^(?:import|export|\}) .*?'(\.\.?\/.+\.ts)';$/gm))
      sources.add(join(dirname(source), path));
  }
  return [...sources];
}

let prover: string | undefined;

/** A result depends on the kernel and on the prover. Two claims may say the same, so `place` tells them apart. */
function markOf(claim: Claim, place: number, file?: string): string {
  prover ??= hashOf(sourcesOfProver().map((source) => readFileSync(source)));
  const subject = claim.scripts ? Object.values(claim.scripts()) : [readFileSync(file as string)];
  return join(FOLDER, hashOf([prover, `${place}`, claim.kernel, claim.property, claim.says, ...subject]));
}

export interface Record {
  readonly held: boolean;
  keep(): void;
}

export function recordOf(claim: Claim, place: number, file?: string): Record {
  const mark = markOf(claim, place, file);
  return {
    held: existsSync(mark),
    keep() {
      mkdirSync(FOLDER, { recursive: true });
      writeFileSync(mark, '');
    },
  };
}
