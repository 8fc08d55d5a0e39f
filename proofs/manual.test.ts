import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { loadClaims, shippedFiles } from './kernels.ts';
import { PAGES, withGenerated } from './manual.ts';

const claims = await loadClaims();
/** The formatter pads tables and escapes punctuation. */
const wordsOf = (page) => page.replaceAll('\\', '').replace(/-{3,}/g, '-').split(/\s+/).join(' ');

test.each(PAGES)('%s says what the claims do; else run proofs/manual.main.ts', (path, generate) => {
  const page = readFileSync(path, 'utf8');
  expect(withGenerated(page, '')).not.toBe(page);
  expect(wordsOf(page)).toBe(wordsOf(withGenerated(page, generate(claims))));
});

test.each(shippedFiles().map((file) => basename(file, '.wasm')))(
  '%s has claims of each kind that it needs',
  (kernel) => {
    const properties = new Set(claims.filter((claim) => claim.kernel === kernel).map(({ property }) => property));
    expect([...properties]).toEqual(expect.arrayContaining(['constant time', 'regions']));
    if (kernel !== 'probe') expect(properties.size).toBeGreaterThan(2);
  },
);
