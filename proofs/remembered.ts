// Remembers which claims held, so that only what changed is proved again. Files that a user names are never looked up.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Claim } from './claim.ts';
import { filesUnder, PROOFS } from './kernels.ts';

const FOLDER = join(PROOFS, '../node_modules/.cache/proofs');
const PRIMITIVES = join(PROOFS, '../packages/foundation/primitives/src');

const hashOf = (parts: (string | Uint8Array)[]): string =>
  parts.reduce((hash, part) => hash.update(`${part.length}:`).update(part), createHash('sha256')).digest('hex');

let prover: string | undefined;

/** A result depends on the kernel, on the prover, and on the layouts and limbs that claims import. */
function markOf(claim: Claim, file?: string): string {
  const sources = () => [...filesUnder(PROOFS, /(?<!\.test)\.ts$/), ...filesUnder(PRIMITIVES, /layout|regions|limbs/)];
  prover ??= hashOf(sources().map((source) => readFileSync(source)));
  const subject = claim.scripts ? Object.values(claim.scripts()) : [readFileSync(file as string)];
  return join(FOLDER, hashOf([prover, claim.kernel, claim.property, claim.says, ...subject]));
}

export interface Record {
  readonly held: boolean;
  keep(): void;
}

export function recordOf(claim: Claim, file?: string): Record {
  const mark = markOf(claim, file);
  return {
    held: existsSync(mark),
    keep() {
      mkdirSync(FOLDER, { recursive: true });
      writeFileSync(mark, '');
    },
  };
}
