// tsup looks upwards for its settings, so this one file builds every package.
import { rmSync } from 'node:fs';
import type { Options } from 'tsup';
import { buildsOf } from './tools/build.ts';

export default function configure(): Options[] {
  // The builds share dist/ and run at once, so none of them can be the one to clean it.
  rmSync('dist', { recursive: true, force: true });
  return buildsOf(process.cwd());
}
