import { expect, test } from 'vitest';
import { expectCode } from '#testing';
import { requireKey } from './index.ts';

test('gives back the very key', () => {
  const key = Uint8Array.of(1);
  expect(requireKey(key)).toBe(key);
});

test.each([undefined, null, '', new Uint8Array()])('refuses %o', (key) => {
  expectCode(() => requireKey(key), 'INVALID_ARGUMENT', /^key must/);
});
