import { expect, test } from 'vitest';
import { refusalOf } from '../cells.ts';
import { editText, shipped } from '../test/plant.ts';
import { claims } from './scalar.claims.ts';

test.each([
  ['subtract', 'a quotient that may be too small', '(i64.const 524288)', '(i64.const -524288)', /not below L/],
  ['subtract', 'a wrong limb of L', '(i64.const 333)', '(i64.const 332)', /wrong modulo L/],
  ['add', 'a lost carry', '(i64.const 32)', '(i64.const 33)', /wrong modulo L/],
  ['reduce', 'a sign from too low a bit', '(i64.const 63)', '(i64.const 18)', /not below L/],
  ['mulAdd', 'a column that is not cleared', '(i64.const 307527195)', '(i64.const 307527194)', /a product is wrong/],
  ['mulAdd', 'a wrong R²', '"\\12\\9d', '"\\13\\9d', /another product/],
  ['invert', 'a wrong bit of the exponent', '\\eb\\d3\\f5', '\\eb\\d2\\f5', /another product/],
  ['invert', 'a turn too few', '(i32.const 252)', '(i32.const 251)', /another product/],
])('refuses %s with %s', async (name, _, from, to, reason) => {
  const claim = claims.find(({ says }) => says.startsWith(`\`${name}\``));
  const bytes = editText(shipped('scalar25519'), (text) => text.replace(from, to));
  expect(await refusalOf(claim, bytes)).toMatch(reason);
});
