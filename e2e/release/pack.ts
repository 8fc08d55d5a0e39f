// Packs what was built, once for all the tests that need tarballs.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { published, ROOT, tarballName } from '../../tools/workspace.ts';

declare module 'vitest' {
  interface ProvidedContext {
    /** The path of each package's tarball, by the package's name. */
    tarballs: Record<string, string>;
  }
}

export default function pack(project: TestProject): () => void {
  const folder = mkdtempSync(join(tmpdir(), 'saltworks-tarballs-'));
  execFileSync('pnpm', ['exec', 'tsx', 'tools/tarballs.ts', folder], { cwd: ROOT });
  const paths = published().map(({ manifest }) => [manifest.name, join(folder, tarballName(manifest))]);
  project.provide('tarballs', Object.fromEntries(paths));
  return () => rmSync(folder, { recursive: true });
}
