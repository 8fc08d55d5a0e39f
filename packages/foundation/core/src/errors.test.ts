import { expect, test } from 'vitest';
import { SaltworksError } from './errors.ts';

test('counts as an instance before its constructor has run, which a lowered class checks', () => {
  expect(Object.create(SaltworksError.prototype) instanceof SaltworksError).toBe(true);
});
