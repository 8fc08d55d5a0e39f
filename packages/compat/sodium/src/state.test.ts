import { describe, expect, test, vi } from 'vitest';
import { collectDropped, libsodium, seededBytes } from '#testing';
import sodium from './index.ts';

vi.resetModules();
const { default: otherCopy } = await import('./index.ts');

/** As Vue's `ref()`: every object that is read through it is wrapped too. */
const reactive = (target) =>
  new Proxy(target, {
    get(...access) {
      const value = Reflect.get(...access);
      return typeof value === 'object' && value !== null ? reactive(value) : value;
    },
  });

const key = seededBytes(32, 'key');
const { privateKey } = libsodium.crypto_sign_seed_keypair(key);

/** The arguments of `init`, the last step, and its arguments. */
const FAMILIES = {
  auth_hmacsha256: [[key], 'final'],
  auth_hmacsha512: [[key], 'final'],
  auth_hmacsha512256: [[key], 'final'],
  generichash: [[key, 32], 'final', 32],
  hash_sha256: [[], 'final'],
  hash_sha512: [[], 'final'],
  hash_sha3256: [[], 'final'],
  onetimeauth: [[key], 'final'],
  sign: [[], 'final_create', privateKey],
  xof_shake128: [[], 'squeeze', 40],
};

test('the two copies are separate', () => {
  expect(otherCopy.crypto_hash_sha256_init).not.toBe(sodium.crypto_hash_sha256_init);
});

describe.each([
  ['behind a reactive Proxy', sodium, reactive],
  ['in another copy of the package', otherCopy, (state) => state],
])('a state %s', (_, user, pass) => {
  test.each(Object.entries(FAMILIES))('goes on: %s', (family, [start, last, ...rest]) => {
    function finish(library, state) {
      library[`crypto_${family}_update`](state, 'message');
      return library[`crypto_${family}_${last}`](state, ...rest, 'hex');
    }
    const init = (library) => library[`crypto_${family}_init`](...start);
    expect(finish(user, pass(init(sodium)))).toBe(finish(libsodium, init(libsodium)));
  });

  test('goes on: secretstream', () => {
    const call = (library, name, ...values) => library[`crypto_secretstream_xchacha20poly1305_${name}`](...values);
    const { state, header } = call(sodium, 'init_push', key);
    const frames = [call(user, 'push', pass(state), 'one', null, 2), call(sodium, 'push', state, 'two', null, 3)];
    const read = (library, reader) => frames.map((frame) => call(library, 'pull', reader, frame, null, 'text').message);
    expect(read(libsodium, call(libsodium, 'init_pull', header, key))).toEqual(['one', 'two']);
    expect(read(user, pass(call(sodium, 'init_pull', header, key)))).toEqual(['one', 'two']);
  });
});

test('a state that was cloned is refused, and the error says why', () => {
  const cloned = structuredClone(sodium.crypto_hash_sha256_init());
  expect(() => sodium.crypto_hash_sha256_final(cloned)).toThrow('cloned or serialised');
});

describe('under real collections', () => {
  const contentOf = (state) => state[Symbol.for('saltworks.sodium.state')]();

  test.each(Object.entries(FAMILIES))(
    'a copy keeps a state alive until it too is dropped: %s',
    async (family, [start]) => {
      const kept = [{ ...sodium[`crypto_${family}_init`](...start) }];
      const content = contentOf(kept[0]);
      await collectDropped();
      sodium[`crypto_${family}_update`](kept.pop(), 'message');
      await collectDropped();
      expect(() => content.update('more')).toThrow('destroyed');
    },
  );

  test('a stream keeps its key until it is dropped', async () => {
    const kept = [sodium.crypto_secretstream_xchacha20poly1305_init_push(key).state];
    const { bytes } = contentOf(kept[0]);
    const before = bytes.slice();
    await collectDropped();
    expect([bytes, bytes.some(Boolean)]).toEqual([before, true]);
    kept.pop();
    await collectDropped();
    expect(bytes.some(Boolean)).toBe(false);
  });

  test('the collection of a finished state spares the next, which has its memory', async () => {
    function tagOf(library, state) {
      library.crypto_auth_hmacsha256_update(state, 'message');
      return library.crypto_auth_hmacsha256_final(state, 'hex');
    }
    tagOf(sodium, sodium.crypto_auth_hmacsha256_init(key));
    const next = sodium.crypto_auth_hmacsha256_init(key);
    await collectDropped();
    expect(tagOf(sodium, next)).toBe(tagOf(libsodium, libsodium.crypto_auth_hmacsha256_init(key)));
  });
});
