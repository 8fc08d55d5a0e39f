import { Secret } from '@saltworks/memory';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { expectCode, libsodium, seededBytes } from '#testing';
import * as pwhash from './index.ts';

const password = 'pässword 🔑';
const salt = seededBytes(16, 'salt');
const LIGHT = { opsLimit: 1, memLimit: 8192 };
/** More steps than one slice may take. */
const SLICED = { opsLimit: 9, memLimit: 4 << 20 };
const expectedKey = (text, { opsLimit, memLimit }, length = 32, algorithm = 2) =>
  libsodium.crypto_pwhash(length, text, salt, opsLimit, memLimit, algorithm);
const lightHash = libsodium.crypto_pwhash_str(password, LIGHT.opsLimit, LIGHT.memLimit);

afterEach(() => {
  vi.restoreAllMocks();
});

test("derives libsodium's key at seeded costs and lengths", () => {
  for (let seed = 0; seed < 30; seed++) {
    const [a, b, c, d] = seededBytes(4, seed);
    const costs = { opsLimit: 3 + (a & 1), memLimit: 8192 + b * c * 23 };
    const key = pwhash.deriveKey(password, salt, {
      ...costs,
      length: 16 + d,
      algorithm: a & 2 ? 'argon2i' : 'argon2id',
    });
    expect(key.expose()).toEqual(expectedKey(password, costs, 16 + d, a & 2 ? 1 : 2));
  }
});

test("has libsodium's presets, and defaults to the interactive one", () => {
  const { INTERACTIVE, MODERATE, SENSITIVE } = pwhash;
  for (const [name, preset] of Object.entries({ INTERACTIVE, MODERATE, SENSITIVE })) {
    const [opsLimit, memLimit] = ['OPS', 'MEM'].map((cost) => libsodium[`crypto_pwhash_${cost}LIMIT_${name}`]);
    expect(preset).toEqual({ opsLimit, memLimit });
  }
  expect(pwhash.needsRehash(lightHash.replace('m=8,t=1', 'm=65536,t=2'))).toBe(false);
});

test('writes freshly salted hashes that libsodium accepts', async () => {
  const hashes = [pwhash.hash(password, LIGHT), await pwhash.hashAsync(password, LIGHT)];
  expect(hashes[0]).not.toBe(hashes[1]);
  for (const hash of hashes) expect(libsodium.crypto_pwhash_str_verify(hash, password)).toBe(true);
});

test('asks for a rehash on another algorithm only if one is named', () => {
  const old = lightHash.replace('argon2id', 'argon2i');
  expect(pwhash.needsRehash(old, LIGHT)).toBe(false);
  expect(pwhash.needsRehash(old, { ...LIGHT, algorithm: 'argon2id' })).toBe(true);
});

test.each([
  [/memLimit \(in bytes\)/, () => pwhash.hash(password, { memLimit: 64 })],
  [/opsLimit/, () => pwhash.hash(password, { opsLimit: null })],
  [/algorithm/, () => pwhash.hash(password, { algorithm: 'argon2d' })],
  [/got signal/, () => pwhash.hash(password, { signal: AbortSignal.abort() })],
  [/salt/, () => pwhash.deriveKey(password, 'sixteen letters!')],
  [/hash must be a string/, () => pwhash.verify(null, password)],
  [/password/, () => pwhash.verify('malformed', 7)],
  [/maxMemLimit/, () => pwhash.verify(lightHash, password, { maxMemLimit: Number.NaN })],
])('refuses a bad argument, saying %s', (message, call) => {
  expectCode(call, 'INVALID_ARGUMENT', message);
});

test('refuses a stored hash above a cap, which the caller can move', () => {
  expectCode(() => pwhash.verify(lightHash.replace('m=8', 'm=2097153'), password), 'LIMIT_EXCEEDED', /maxMemLimit/);
  expectCode(() => pwhash.verify(lightHash, password, { maxMemLimit: 8191 }), 'LIMIT_EXCEEDED', /maxMemLimit/);
  const slow = libsodium.crypto_pwhash_str(password, 33, 8192);
  expectCode(() => pwhash.verify(slow, password), 'LIMIT_EXCEEDED', /maxOpsLimit/);
  expect(pwhash.verify(slow, password, { maxOpsLimit: 33, maxMemLimit: 8192 })).toBe(true);
});

test('works after a call whose memory could not be had', () => {
  expectCode(() => pwhash.hash(password, { memLimit: 2 ** 40 }), 'LIMIT_EXCEEDED', /cannot allocate/);
  expect(pwhash.verify(lightHash, password)).toBe(true);
});

describe('the async forms', () => {
  test('verify as the synchronous one does', async () => {
    expect(await pwhash.verifyAsync(lightHash, password)).toBe(true);
    expect(await pwhash.verifyAsync(lightHash, 'another')).toBe(false);
  });

  test('let timers fire and report progress, even if the clock stands still', async () => {
    vi.spyOn(Date, 'now').mockReturnValue(0);
    const events = [];
    setTimeout(() => events.push('timer'));
    await pwhash.hashAsync(password, { ...SLICED, onProgress: (fraction) => events.push(fraction) });
    expect(events).toEqual([expect.closeTo(0.9, 1), 'timer', 1]);
  });

  test('end a slice when its time is up, and progress never falls', async () => {
    let now = 0;
    vi.spyOn(Date, 'now').mockImplementation(() => (now += 100));
    const fractions = [];
    await pwhash.verifyAsync(lightHash.replace('m=8,t=1,p=1', 'm=24,t=1,p=3'), password, {
      onProgress: (fraction) => fractions.push(fraction),
    });
    expect(fractions.length).toBeGreaterThan(12);
    expect(fractions).toEqual(fractions.toSorted());
  });

  test('run side by side, and beside a synchronous call', async () => {
    const pending = ['one', 'two'].map((text) => pwhash.deriveKeyAsync(text, salt, SLICED));
    expect(pwhash.verify(lightHash, password)).toBe(true);
    const keys = (await Promise.all(pending)).map((key) => key.expose());
    expect(keys).toEqual([expectedKey('one', SLICED), expectedKey('two', SLICED)]);
  });

  test('have read their arguments by the time they return', async () => {
    const [secret, ownSalt, options] = [Secret.from(salt), salt.slice(), { ...SLICED }];
    const pending = pwhash.deriveKeyAsync(secret, ownSalt, options);
    secret.destroy();
    ownSalt.fill(0);
    options.opsLimit = 1;
    expect((await pending).expose()).toEqual(expectedKey(salt, SLICED));
  });

  test.each([
    ['midway', SLICED],
    ['at the last report', LIGHT],
  ])('reject with the reason and destroy the key when aborted %s', async (_, costs) => {
    vi.spyOn(Date, 'now').mockReturnValue(0);
    const alloc = vi.spyOn(Secret, 'alloc');
    const controller = new AbortController();
    const options = { ...costs, signal: controller.signal, onProgress: () => controller.abort('enough') };
    await expect(pwhash.deriveKeyAsync(password, salt, options)).rejects.toBe('enough');
    expectCode(() => alloc.mock.results[0].value.expose(), 'SECRET_DESTROYED');
  });

  test.each([
    [{ signal: { aborted: true } }, { name: 'AbortError' }],
    [{ signal: new AbortController() }, { code: 'INVALID_ARGUMENT' }],
    [{ onProgress: 1 }, { code: 'INVALID_ARGUMENT' }],
    [{ opsLimit: 0 }, { code: 'INVALID_ARGUMENT' }],
    [{ ...SLICED, onProgress: () => JSON.parse('') }, { name: 'SyntaxError' }],
  ])('reject, and never throw, given %o', async (options, error) => {
    await expect(pwhash.hashAsync(password, options)).rejects.toMatchObject(error);
  });
});
