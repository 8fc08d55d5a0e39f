import { expect, test } from 'vitest';
import { describeBytes } from './progress.ts';

test('gives the rate, and the time left when the total is known', () => {
  expect(describeBytes(2 ** 31)(2 ** 29, 32)).toBe('512.0 MiB at 16.0 MiB/s, 25%, 1:36 left');
  expect(describeBytes(undefined)(1000, 2)).toBe('1000 B at 500 B/s');
});
