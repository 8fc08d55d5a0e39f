// Generates the kernels, unless the user names files in a built clone, and then starts the prover, which imports their regions.
import { execSync } from 'node:child_process';
import { shippedFiles } from './kernels.ts';
import { readRequest } from './request.ts';

if (readRequest().files.size === 0 || shippedFiles().length === 0)
  execSync('npm run --silent generate', { stdio: 'inherit' });
await import('./main.ts');
