import { expect, test } from 'vitest';
import { copyIn } from './caller-bytes.ts';

test.each([0, 1, 48, 49])('copies %i bytes, and none beside them', (length) => {
  const source = Buffer.from(Array.from({ length: 64 }, (_, index) => index + 1));
  const [target, expected] = [Buffer.alloc(64), Buffer.alloc(64)];
  source.copy(expected, 5, 3, 3 + length);
  copyIn(target, 5, source, 3, length);
  expect(target).toEqual(expected);
});
