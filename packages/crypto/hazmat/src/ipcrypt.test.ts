import { describe, expect, test } from 'vitest';
import { expectCode, expectSameBytes, libsodium, seededBytes, withBitFlipped } from '#testing';
import { formatIp, parseIp } from './ip-address.ts';
import { ipcrypt, ipcryptNd, ipcryptNdx, ipcryptPfx } from './ipcrypt.ts';

describe.each([
  ['ipcrypt', ipcrypt],
  ['ipcrypt_pfx', ipcryptPfx],
  ['ipcrypt_nd', ipcryptNd],
  ['ipcrypt_ndx', ipcryptNdx],
])('%s', (name, cipher) => {
  const key = seededBytes(cipher.KEY_BYTES, name);
  const ipv4 = parseIp('192.0.2.1');

  function compare(address, key, seed) {
    const tweaks = cipher.TWEAK_BYTES ? [seededBytes(cipher.TWEAK_BYTES, `tweak ${seed}`)] : [];
    const expected = libsodium[`crypto_${name}_encrypt`](address, ...tweaks, key);
    expectSameBytes(cipher.encrypt(address, key, { tweak: tweaks[0] }), expected);
    expectSameBytes(cipher.decrypt(expected, key), address);
  }

  test('matches libsodium on IPv6, IPv4 and addresses a bit away from IPv4', () => {
    for (let bit = 0; bit < 128; bit++) {
      compare(seededBytes(16, bit), seededBytes(cipher.KEY_BYTES, `key ${bit}`), bit);
      compare(withBitFlipped(ipv4, bit), key, bit);
    }
  });

  test('matches libsodium when the halves of the key are equal, or a bit apart', () => {
    const repeated = key.map((_, index) => key[index % (key.length / 2)]);
    compare(ipv4, repeated, 0);
    for (let bit = 0; bit < 8 * key.length; bit++) compare(ipv4, withBitFlipped(repeated, bit), bit);
  });

  test('repeats its output only if it has no tweak', () => {
    const secret = cipher.generateKey();
    const [first, second] = [0, 1].map(() => cipher.encrypt(ipv4, secret));
    expect(Buffer.compare(first, second) === 0).toBe(!cipher.TWEAK_BYTES);
    expectSameBytes(cipher.decrypt(second, secret), ipv4);
  });

  test('names an argument of the wrong size', () => {
    expectCode(() => cipher.encrypt(ipv4.subarray(12), key), 'INVALID_ARGUMENT', /^address/);
    expectCode(() => cipher.encrypt(ipv4, key.subarray(1)), 'INVALID_ARGUMENT', /^key/);
    expectCode(() => cipher.decrypt(new Uint8Array(17), key), 'INVALID_ARGUMENT', /^encrypted/);
    if (cipher.TWEAK_BYTES)
      expectCode(() => cipher.encrypt(ipv4, key, { tweak: new Uint8Array(7) }), 'INVALID_ARGUMENT', /^tweak/);
  });
});

test('parseIp accepts and refuses what libsodium does', () => {
  const pieces = [
    ':',
    ':',
    '::',
    '::',
    '1',
    '0',
    'aBc',
    'ffff',
    '1:2:3',
    '4:5:6:',
    '7:8',
    '1.2.3.4',
    '010.0.255.9',
    '1.2.3.256',
    '.',
    '%',
    '%e-_.0',
    'g',
    ' ',
    '\n',
    '\0',
    'é',
  ];
  let accepted = 0;
  for (let seed = 0; seed < 10000; seed++) {
    const text = Array.from(seededBytes(seed % 7, seed), (byte) => pieces[byte % pieces.length]).join('');
    let expected: Uint8Array;
    try {
      expected = libsodium.sodium_ip2bin(text);
    } catch {
      expect(() => parseIp(text), JSON.stringify(text)).toThrow('not an IPv4 or IPv6 address');
      continue;
    }
    expect(() => expectSameBytes(parseIp(text), expected), JSON.stringify(text)).not.toThrow();
    accepted++;
  }
  expect(accepted).toBeGreaterThan(200);
  expectCode(() => parseIp(1), 'INVALID_ARGUMENT');
});

test('formatIp matches libsodium for every pattern of zero groups, and parseIp undoes it', () => {
  for (let pattern = 0; pattern < 512; pattern++) {
    const source = pattern < 256 ? seededBytes(16, pattern) : new Uint8Array(16).fill(255);
    const address = source.map((byte, at) => byte * ((pattern >> (at >> 1)) & 1));
    expect(formatIp(address)).toBe(libsodium.sodium_bin2ip(address));
    expectSameBytes(parseIp(formatIp(address)), address);
  }
});
