// Proves one claim at a time for `main.ts`. A process of its own gives each core some work.
import { refusalOf } from './cells.ts';
import { loadClaims } from './kernels.ts';

const claims = loadClaims();
process.on('message', async ({ index, file }: { index: number; file?: string }) => {
  process.send?.({ refusal: await refusalOf((await claims)[index], file) });
});
