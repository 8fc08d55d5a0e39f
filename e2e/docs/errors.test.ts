import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../tools/workspace.ts';

const found = (file, pattern) => [...readFileSync(join(ROOT, file), 'utf8').matchAll(pattern)].map(([, code]) => code);

test('the manual explains every error code, and has an example that throws it', () => {
  const codes = found('packages/foundation/core/src/errors.ts', /\| '([A-Z_]+)'/g);
  expect(codes).toContain('INVALID_ARGUMENT');
  expect(found('docs/errors.md', /^\| `([A-Z_]+)`/gm)).toEqual(codes);
  expect(new Set(found('docs/errors.md', /\/\/ throws (\w+)/g))).toEqual(new Set(codes));
});
