import * as crypto from 'node:crypto';
import { setPlatform } from '@saltworks/core';
import * as pwhash from '@saltworks/pwhash';
import * as scrypt from '@saltworks/pwhash/scrypt';
import { afterEach, expect, test, vi } from 'vitest';
import { collectGarbage, libsodium, seededBytes } from '#testing';
import { backgroundFrom } from './native-background.ts';

const salt = seededBytes(16, 'salt');
const COSTS = { N: 64, r: 2, p: 1 };
const SCRYPT_KEY = new Uint8Array(crypto.scryptSync('password', salt, 32, COSTS));
const derive = async (options) => (await scrypt.deriveKeyRawAsync('password', salt, { ...COSTS, ...options })).expose();
const use = (host) => setPlatform({ name: 'test', background: backgroundFrom(host) });
afterEach(() => setPlatform({ name: 'default' }));

test("uses the host's scrypt after one self-test, and wipes what passed between them", async () => {
  const passed = [];
  use({
    scrypt: (password, salt, length, options, callback) =>
      crypto.scrypt(password, salt, length, options, (error, key) => {
        passed.push([password, key]);
        callback(error, key);
      }),
  });
  expect(await Promise.all([derive(), derive()])).toEqual([SCRYPT_KEY, SCRYPT_KEY]);
  expect(passed).toHaveLength(3);
  expect(
    passed
      .slice(1)
      .flatMap(([password, key]) => [...password, ...key])
      .filter(Boolean),
  ).toEqual([]);
});

test.each([
  ['is absent', undefined],
  ['throws', () => JSON.parse('broken')],
  ['fails', (...args) => args[4](new Error('broken'), Buffer.alloc(0))],
  [
    'ignores p',
    (password, salt, length, { N, r }, done) => crypto.scrypt(password, salt, length, { N, r, p: 2 }, done),
  ],
  ['ignores the length', (password, salt, _, options, done) => crypto.scrypt(password, salt, 64, options, done)],
])("gives the right key if the host's scrypt %s", async (_, scrypt) => {
  use({ scrypt });
  expect(await derive()).toEqual(SCRYPT_KEY);
});

test('an abort does not wait for the host, whose late result is wiped', async () => {
  const controller = new AbortController();
  let finish: (error: null, key: Uint8Array) => void;
  const host = { scrypt: vi.fn().mockImplementationOnce(crypto.scrypt) };
  host.scrypt.mockImplementationOnce((...args) => {
    finish = args[4];
    controller.abort('enough');
  });
  use(host);
  await expect(derive({ signal: controller.signal })).rejects.toBe('enough');
  const late = SCRYPT_KEY.slice();
  finish(null, late);
  await vi.waitFor(() => expect(late).toEqual(new Uint8Array(32)));
});

// Node has Argon2 from 24.7.
test.skipIf(!crypto.argon2).each([
  ['argon2i', 1],
  ['argon2id', 2],
])("uses the host's %s", async (algorithm, id) => {
  const argon2 = vi.fn(crypto.argon2);
  use({ argon2 });
  const key = await pwhash.deriveKeyAsync('password', salt, { algorithm, opsLimit: 3, memLimit: 65536 });
  expect(key.expose()).toEqual(libsodium.crypto_pwhash(32, 'password', salt, 3, 65536, id));
  expect(argon2.mock.calls.map(([, { memory }]) => memory)).toEqual([32, 64]);
});

test.skipIf(!crypto.argon2)('gives the host no version 16, and no work if it drops the secret', async () => {
  const parameters = { algorithm: 'argon2d', passes: 1, kibibytes: 16, lanes: 2, secret: salt, associatedData: salt };
  const fills = (host, version) =>
    new Promise((end) => {
      const task = { kind: 'argon2', password: salt, salt, parameters: { ...parameters, version } };
      backgroundFrom(host).start(new Uint8Array(32), task, { end });
    });
  const careless = { argon2: (name, given, done) => crypto.argon2(name, { ...given, secret: undefined }, done) };
  expect([await fills(crypto, 19), await fills(crypto, 16), await fills(careless, 19)]).toEqual([true, false, false]);
});

test('runs one at a time even what the host declines', async () => {
  use({});
  const running = new Set();
  let most = 0;
  const track = (call) => (fraction) => {
    if (fraction > 0) most = Math.max(most, running.add(call).size);
    if (fraction === 1) running.delete(call);
  };
  // A clock that races makes every step a slice.
  let now = 0;
  const clock = vi.spyOn(Date, 'now').mockImplementation(() => (now += 100));
  await Promise.all([1, 2, 3].map((call) => derive({ N: 1024, r: 8, onProgress: track(call) })));
  clock.mockRestore();
  expect(most).toBe(1);
});

test('lets go of a cancelled job while the host is still busy', async () => {
  const background = backgroundFrom({ scrypt: () => {} });
  function start() {
    const task = { kind: 'scrypt', password: salt.slice(), salt, parameters: COSTS };
    return [new WeakRef(task), background.start(new Uint8Array(32), task, {})];
  }
  const cancelled = ([task, cancel]) => cancel() ?? task;
  start();
  const task = cancelled(start());
  await new Promise(setImmediate);
  collectGarbage();
  expect(task.deref()).toBeUndefined();
  start();
});
