// Rewrites the generated parts of the manual. Run it after changing a claim: npx tsx proofs/manual.main.ts
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { loadClaims } from './kernels.ts';
import { PAGES, withGenerated } from './manual.ts';

const claims = await loadClaims();
for (const [path, generate] of PAGES) writeFileSync(path, withGenerated(readFileSync(path, 'utf8'), generate(claims)));
execFileSync('npx', ['biome', 'format', '--write', ...PAGES.map(([path]) => path)], { stdio: 'inherit' });
