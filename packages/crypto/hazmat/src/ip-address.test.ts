import { expect, test, vi } from 'vitest';
import { formatIp, parseIp } from './ip-address.ts';

test('reads the longest address, with a zone of any length', () => {
  const longest = `${'ffff:'.repeat(6)}255.255.255.255`;
  expect(formatIp(parseIp(`${longest}%${'z'.repeat(1000)}`))).toBe(Array(8).fill('ffff').join(':'));
});

test('refuses longer text without splitting it into groups', () => {
  const split = vi.spyOn(String.prototype, 'split');
  expect(() => parseIp('1:'.repeat(1000))).toThrow('not an IPv4 or IPv6 address');
  const separators = split.mock.calls.map(([separator]) => separator);
  split.mockRestore();
  expect(separators).not.toContain('::');
});
