// `npm run prove` reads the generated kernels. This shows that the packages hold those very bytes, and no other Wasm.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { filesUnder, shippedFiles } from '../../proofs/kernels.ts';
import { ROOT } from '../../tools/workspace.ts';

const proved = new Set(shippedFiles().map((file) => readFileSync(file, 'latin1')));
const LITERAL = /(["'`])(?:\\0|\\x00|\\u0000)asm(?:\\[\s\S]|(?!\1)[^\\])*\1/g;

function kernelsIn(file) {
  if (file.endsWith('.wasm')) return [readFileSync(file, 'latin1')];
  return [...readFileSync(file, 'utf8').matchAll(LITERAL)].map(([literal]) => new Function(`return ${literal}`)());
}

test.each([
  ['packages/saltworks', proved.size],
  ['packages/foundation/primitives', proved.size - 1],
  ['packages/compat/sodium', 15],
  ['packages/compat/tweetnacl', 5],
])('every kernel in %s is one that is proved', (folder, atLeast) => {
  const found = new Set(filesUnder(join(ROOT, folder, 'dist'), /\.(wasm|c?js)$/).flatMap(kernelsIn));
  expect([...found].filter((kernel) => !proved.has(kernel)).length).toBe(0);
  expect(found.size).toBeGreaterThanOrEqual(atLeast);
});
