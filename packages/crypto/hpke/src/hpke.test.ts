import { generateKeyPairSync } from 'node:crypto';
import { inspect } from 'node:util';
import * as aead from '@saltworks/aead';
import { describe, expect, test, vi } from 'vitest';
import { expectCode, seededBytes } from '#testing';
import * as x25519 from './index.ts';
import { deriveKeys } from './key-schedule.ts';
import { openNext, sealNext } from './messages.ts';
import { x25519Kem } from './x25519-kem.ts';
import * as xwing from './xwing.ts';

const text = (bytes) => new TextDecoder().decode(bytes);
const psk = seededBytes(32, 1);

describe.each([
  ['hpke', x25519, xwing],
  ['hpke/xwing', xwing, x25519],
])('%s', (_, hpke, other) => {
  const { publicKey, secretKey } = hpke.keyPair();

  test('opens only with the same key and options', () => {
    const options = { info: 'a', associatedData: 'b', psk, pskId: 'c' };
    const sealed = hpke.seal('hi', publicKey, options);
    expect(text(hpke.open(sealed, secretKey, options))).toBe('hi');
    for (const change of [
      { info: undefined },
      { associatedData: undefined },
      { psk: seededBytes(32, 2) },
      { pskId: 'd' },
      { psk: undefined, pskId: undefined },
      { cipher: aead.aes256gcm },
    ])
      expectCode(() => hpke.open(sealed, secretKey, { ...options, ...change }), 'AUTHENTICATION_FAILED', /info/);
    expectCode(() => hpke.open(sealed, hpke.keyPair().secretKey, options), 'AUTHENTICATION_FAILED');
  });

  test.each([
    [{ psk }, /pskId is missing/],
    [{ psk: undefined, pskId: 'a' }, /psk is missing/],
    [{ psk, pskId: '' }, /pskId must be at least 1/],
    [{ psk: psk.subarray(1), pskId: 'a' }, /psk must be at least 32/],
    [{ psk: 'a password'.repeat(4), pskId: 'a' }, /psk must be a Secret/],
    [{ psk: null, pskId: null }, /psk must be/],
    [{ info: null }, /info must be/],
    [{ aad: 'a' }, /associatedData/],
    [{ cipher: 'aes256gcm' }, /aead\.aes256gcm/],
    [{ cipher: null }, /aead\.aes256gcm/],
    [{ cipher: aead.xchacha20poly1305 }, /HPKE does not have/],
    ['info', /options must be/],
  ])('refuses bad options %#', (options, message) => {
    expectCode(() => hpke.seal('hi', publicKey, options), 'INVALID_ARGUMENT', message);
  });

  test('takes a cipher from another copy of the package', () => {
    const sealed = hpke.seal('hi', publicKey, { cipher: { ...aead.chacha20poly1305 } });
    expect(text(hpke.open(sealed, secretKey))).toBe('hi');
  });

  test('names the fix for an argument in the wrong place', () => {
    const sealed = hpke.seal('hi', publicKey);
    const theirs = other.keyPair().publicKey;
    for (const [call, message] of [
      [() => hpke.seal('hi', theirs), /hpke\/xwing/],
      [() => hpke.open(other.seal('hi', theirs), secretKey), /hpke\/xwing/],
      [() => hpke.seal('hi', secretKey), /public/],
      [() => hpke.open(sealed.ciphertext, secretKey), /encapsulated and ciphertext/],
      [() => hpke.open(sealed, { publicKey, secretKey }), /secretKey/],
      [() => hpke.keyPair(psk), /keyPairFromSeed/],
      [() => hpke.keyPairFromSeed(psk.subarray(1)), /at least 32/],
      [() => hpke.createSender(publicKey, { associatedData: 'a' }), /pass it to seal/],
      [() => hpke.createSender(publicKey).exportSecret('a', 16), /options/],
      [() => hpke.createSender(publicKey).exportSecret('a', { length: 0 }), /1 to 8160/],
      [() => hpke.createSender(publicKey).exportSecret('a', { length: 8161 }), /1 to 8160/],
    ])
      expectCode(call, 'INVALID_ARGUMENT', message);
  });

  test('keeps its place after a failure at either end', () => {
    const sender = hpke.createSender(publicKey);
    const recipient = hpke.createRecipient(sender.encapsulated, secretKey);
    expectCode(() => sender.seal(7), 'INVALID_ARGUMENT');
    const [first, second] = [sender.seal('1'), sender.seal('2')];
    expectCode(() => recipient.open(second), 'AUTHENTICATION_FAILED', /out of order/);
    expect(text(recipient.open(first))).toBe('1');
    expectCode(() => recipient.open(first), 'AUTHENTICATION_FAILED');
    expect(text(recipient.open(second))).toBe('2');
  });

  test('names the order when the secret key stands in the place of the encapsulated key', () => {
    const { encapsulated } = hpke.createSender(publicKey);
    expectCode(() => hpke.createRecipient(secretKey, encapsulated), 'INVALID_ARGUMENT', /^encapsulated.*the order$/);
  });

  test('shows no key, and refuses all use once `using` or a getter has destroyed it', () => {
    const sender = hpke.createSender(publicKey);
    const recipient = hpke.createRecipient(sender.encapsulated, secretKey);
    expect(inspect(recipient, { showHidden: true, depth: 9 })).not.toMatch(/Uint8Array/);
    const first = sender.seal('1');
    {
      using _ = recipient;
    }
    expectCode(() => recipient.open(first), 'SECRET_DESTROYED');
    expectCode(() => recipient.exportSecret(''), 'SECRET_DESTROYED');
    const options = Object.defineProperty({}, 'associatedData', { get: sender.destroy });
    expectCode(() => sender.seal('2', options), 'SECRET_DESTROYED');
  });
});

test('refuses an X25519 key whose holder could not open the message', () => {
  const { publicKey } = x25519.keyPair();
  publicKey[31] |= 0x80;
  expectCode(() => x25519.seal('hi', publicKey), 'INVALID_ARGUMENT', /top bit/);
});

test('names keys for a key in another form', async () => {
  const { publicKey, privateKey } = generateKeyPairSync('x25519');
  const jwk = publicKey.export({ format: 'jwk' });
  const spki = publicKey.export({ format: 'der', type: 'spki' });
  const cryptoKey = await crypto.subtle.importKey('jwk', jwk, 'X25519', true, []);
  for (const key of [publicKey, cryptoKey, jwk, spki, Uint8Array.from(spki).buffer]) {
    expectCode(() => x25519.seal('hi', key), 'INVALID_ARGUMENT', /keys\.x25519\.importPublicKey/);
  }
  const sealed = x25519.seal('hi', spki.subarray(-32));
  for (const key of [privateKey, privateKey.export({ format: 'der', type: 'pkcs8' })]) {
    expectCode(() => x25519.open(sealed, key), 'INVALID_ARGUMENT', /keys\.x25519\.importKeyPair/);
  }
});

test('counts past 2^32, and stops before the count could repeat', () => {
  const keys = deriveKeys(x25519Kem, {}, (shared) => shared.set(psk));
  keys.baseNonce.fill(0);
  keys.sequence = 2 ** 53 - 2;
  const nonce = Buffer.from('00000000001ffffffffffffe', 'hex');
  const last = sealNext(keys, 'last');
  expect(text(aead.chacha20poly1305.open(last, nonce, keys.key))).toBe('last');
  expectCode(() => sealNext(keys, 'more'), 'LIMIT_EXCEEDED');
  expectCode(() => openNext(keys, last, '', ''), 'LIMIT_EXCEEDED');
});

test('keeps its keys where the garbage collector does not copy them', () => {
  // A small array leaves the collected heap only once its buffer has been asked for.
  const getBuffer = vi.spyOn(Object.getPrototypeOf(Uint8Array.prototype), 'buffer', 'get');
  const { key, baseNonce, exporterSecret } = deriveKeys(x25519Kem, {}, (shared) => shared.set(psk));
  const askedFor = new Set(getBuffer.mock.results.map(({ value }) => value));
  getBuffer.mockRestore();
  expect([key, baseNonce, exporterSecret].map(({ buffer }) => askedFor.has(buffer))).toEqual([true, true, true]);
});
