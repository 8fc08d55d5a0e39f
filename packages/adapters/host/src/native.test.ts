import * as crypto from 'node:crypto';
import { aes256gcm, chacha20poly1305, xchacha20poly1305 } from '@saltworks/aead';
import { hmacSha256, hmacSha512, hmacSha512256 } from '@saltworks/auth';
import { concat, describePlatform, setPlatform } from '@saltworks/core';
import { sha256, sha512 } from '@saltworks/hash';
import * as pwhash from '@saltworks/pwhash';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { expectCode, expectSameBytes, libsodium, seededBytes, withBitFlipped } from '#testing';
import { nativeFrom } from './native.ts';
import { THRESHOLDS } from './native-thresholds.ts';

const AT_EVERY_SIZE = Object.fromEntries(Object.keys(THRESHOLDS).map((name) => [name, [1, 1]]));
const key = seededBytes(32, 'key');
const message = seededBytes(1001, 'message').subarray(1);
/** The host is given it in three pieces. */
const long = seededBytes(2 * 65536 + 1000, 'long');

/** Installs `node:crypto`, and records the keys that it is given and the buffers that it returns. */
function installHost(changes = {}, thresholds = AT_EVERY_SIZE) {
  const seen = { keys: [], outputs: [], broken: false, brokenAfter: Infinity, whole: false };
  const watch =
    (create, method) =>
    (algorithm, key, ...rest) => {
      const object = create(algorithm, key, ...rest);
      const original = object[method].bind(object);
      seen.keys.push(key);
      object[method] = (input) => {
        if (seen.broken || seen.outputs.length >= seen.brokenAfter) throw new Error('out of order');
        const output = original(input);
        // Part of a buffer cannot be freed, so it can still be looked at afterwards.
        seen.outputs.push(seen.whole ? output : concat(new Uint8Array(1), output).subarray(1));
        return seen.outputs.at(-1);
      };
      return object;
    };
  const host = {
    createCipheriv: watch(crypto.createCipheriv, 'update'),
    createDecipheriv: watch(crypto.createDecipheriv, 'update'),
    createHash: watch(crypto.createHash, 'digest'),
    createHmac: watch(crypto.createHmac, 'digest'),
    ...changes,
  };
  setPlatform({ name: 'test', native: nativeFrom(host, thresholds) });
  return Object.assign(seen, { keys: [], outputs: [] });
}

function expectWiped(buffers, count) {
  expect(buffers.map((bytes) => bytes.some(Boolean))).toEqual(Array(count).fill(false));
}

function gcm(message, associatedData, _, nonce, key) {
  const cipher = crypto.createCipheriv('aes-256-gcm', key, nonce).setAAD(associatedData);
  return Buffer.concat([cipher.update(message), cipher.final(), cipher.getAuthTag()]);
}

afterEach(() => setPlatform({ name: 'default' }));

describe.each([
  ['AES-256-GCM', aes256gcm, 12, gcm],
  ['ChaCha20-Poly1305', chacha20poly1305, 12, libsodium.crypto_aead_chacha20poly1305_ietf_encrypt],
  ['XChaCha20-Poly1305', xchacha20poly1305, 24, libsodium.crypto_aead_xchacha20poly1305_ietf_encrypt],
])('%s', (_, aead, nonceBytes, reference) => {
  const nonce = seededBytes(nonceBytes, 'nonce');
  const sealed = reference(message, new Uint8Array(0), null, nonce, key);
  const longSealed = reference(long, new Uint8Array(0), null, nonce, key);

  test.each([0, 1, 16, 65, 65536, 70000])('gives the reference bytes for %i, on the host unless empty', (length) => {
    const seen = installHost();
    const plain = seededBytes(length, 'plain');
    const associatedData = seededBytes(length % 5, 'data');
    const result = aead.seal(plain, nonce, key, { associatedData });
    expectSameBytes(result, reference(plain, associatedData, null, nonce, key));
    const opened = aead.open(result, nonce, key, { associatedData });
    expectSameBytes(opened, plain);
    expect([opened.constructor, opened.buffer.byteLength]).toEqual([Uint8Array, length]);
    expectWiped(seen.outputs, 2 * Math.ceil(length / 65536));
  });

  test('releases nothing of a forgery', () => {
    const seen = installHost();
    const forged = withBitFlipped(longSealed, 9);
    const out = new Uint8Array(long.length).fill(7);
    expectCode(() => aead.open(forged, nonce, key, { out }), 'AUTHENTICATION_FAILED');
    expect(new Set(out)).toEqual(new Set([7]));
    expectCode(() => aead.open(forged, nonce, key), 'AUTHENTICATION_FAILED');
    expectWiped(seen.outputs, 6);
  });

  test("frees the host's full pieces at once", () => {
    const seen = installHost();
    seen.whole = true;
    expectSameBytes(aead.open(longSealed, nonce, key), long);
    expect(seen.outputs.map(({ length }) => length)).toEqual([0, 0, 1000]);
  });

  test.each([2, Infinity])('works in place, and with its key in `out`, on a host that lasts %d pieces', (pieces) => {
    const onNewHost = (call) => {
      installHost().brokenAfter = pieces;
      return call();
    };
    const out = concat(long, new Uint8Array(16));
    const plain = out.subarray(0, long.length);
    onNewHost(() => aead.seal(plain, nonce, key, { out }));
    expectSameBytes(out, longSealed);
    onNewHost(() => aead.open(out, nonce, key, { out: plain }));
    expectSameBytes(plain, long);
    out.set(key);
    onNewHost(() => aead.seal(long, nonce, out.subarray(0, 32), { out }));
    expectSameBytes(out, longSealed);
  });

  test('starts again when the host fails part of the way', () => {
    installHost().brokenAfter = 2;
    expectSameBytes(aead.seal(long, nonce, key), longSealed);
    installHost().brokenAfter = 2;
    expectSameBytes(aead.open(longSealed, nonce, key), long);
  });

  test.each(
    [0, 9, 20].flatMap((at) => [
      [at, false],
      [at, true],
    ]),
  )('overlaps at %i (host throws: %s)', (at, broken) => {
    installHost().broken = broken;
    const buffer = new Uint8Array(1100);
    buffer.set(message, 9);
    const result = aead.seal(buffer.subarray(9, 1009), nonce, key, { out: buffer.subarray(at, at + 1016) });
    expectSameBytes(result, sealed);
    expectSameBytes(aead.open(result, nonce, key, { out: buffer.subarray(9, 1009) }), message);
  });

  test('keeps ciphertext in shared memory from the host', () => {
    const seen = installHost();
    const shared = new Uint8Array(new SharedArrayBuffer(sealed.length));
    shared.set(sealed);
    expectSameBytes(aead.open(shared, nonce, key), message);
    expect(seen.outputs).toEqual([]);
  });
});

test('takes output that a host holds back until the end', () => {
  const createCipheriv = (...given) => {
    const cipher = crypto.createCipheriv(...given);
    const [update, final] = [cipher.update.bind(cipher), cipher.final.bind(cipher)];
    let held = new Uint8Array(0);
    return Object.assign(cipher, {
      update(input) {
        const output = concat(held, update(input));
        held = output.slice(-5);
        return output.slice(0, -5);
      },
      final: () => concat(held, final()),
    });
  };
  const { aes256gcm: native } = nativeFrom({ ...crypto, createCipheriv });
  const [nonce, none] = [seededBytes(12, 'nonce'), new Uint8Array(0)];
  for (const writeEarly of [false, true]) {
    const [ciphertext, tag] = [new Uint8Array(long.length), new Uint8Array(16)];
    expect(native.seal(ciphertext, tag, long, nonce, key, none, writeEarly)).toBe(true);
    expectSameBytes(concat(ciphertext, tag), gcm(long, none, null, nonce, key));
  }
});

test('leaves out a cipher that reuses its output buffer, which one piece would not show', () => {
  const createCipheriv = (...given) => {
    const cipher = crypto.createCipheriv(...given);
    const update = cipher.update.bind(cipher);
    const reused = Buffer.alloc(65536);
    return Object.assign(cipher, { update: (input) => reused.subarray(0, update(input).copy(reused)) });
  };
  expect(nativeFrom({ ...crypto, createCipheriv })).not.toHaveProperty('aes256gcm');
});

test('wipes the XChaCha20 subkey', () => {
  const seen = installHost();
  xchacha20poly1305.encrypt(message, key);
  expectWiped(seen.keys, 1);
});

test.each([
  ['SHA-256', sha256, libsodium.crypto_hash_sha256],
  ['SHA-512', sha512, libsodium.crypto_hash_sha512],
  ['HMAC-SHA-256', hmacSha256.authenticate, libsodium.crypto_auth_hmacsha256],
  ['HMAC-SHA-512', hmacSha512.authenticate, libsodium.crypto_auth_hmacsha512],
  ['HMAC-SHA-512-256', hmacSha512256.authenticate, libsodium.crypto_auth],
])('%s runs on the host, and without it once it throws', (name, compute, reference) => {
  const seen = installHost();
  const inputs = name.startsWith('HMAC') ? [message, key] : [message];
  for (seen.broken of [false, true]) expectSameBytes(compute(...inputs), reference(...inputs));
  expectWiped(seen.outputs, 1);
});

test('offers Argon2 to the host in the synchronous forms only', async () => {
  const standIn = (algorithm, { message, nonce, tagLength, passes, memory }) =>
    libsodium.crypto_pwhash(tagLength, message, nonce, passes, memory * 1024, algorithm === 'argon2i' ? 1 : 2);
  const argon2Sync = vi.fn(crypto.argon2Sync ?? standIn);
  installHost({ argon2Sync });
  argon2Sync.mockClear();
  const salt = seededBytes(16, 'salt');
  const costs = { opsLimit: 2, memLimit: 65536 };
  const expected = libsodium.crypto_pwhash(32, 'password', salt, 2, 65536, 2);
  expectSameBytes((await pwhash.deriveKeyAsync('password', salt, costs)).expose(), expected);
  expect(argon2Sync).not.toHaveBeenCalled();
  expectSameBytes(pwhash.deriveKey('password', salt, costs).expose(), expected);
  expectWiped(
    argon2Sync.mock.results.map(({ value }) => value),
    1,
  );
});

test('starts at the threshold of the back end that would otherwise run', () => {
  const seen = installHost({}, THRESHOLDS);
  const least = THRESHOLDS.sha256[process.env.BACK_END === 'wasm' ? 0 : 1];
  sha256(new Uint8Array(least - 1));
  expect(seen.outputs).toHaveLength(0);
  sha256(new Uint8Array(least));
  expect(seen.outputs).toHaveLength(1);
});

test('leaves out what a host lacks or gets wrong', () => {
  expect(nativeFrom({})).toEqual({});
  installHost({
    createHash: () => crypto.createHash('sha512'),
    createHmac: (algorithm, key) => crypto.createHmac(algorithm, new Uint8Array(key.buffer)),
    createDecipheriv: (...given) => Object.assign(crypto.createDecipheriv(...given), { final: () => Buffer.alloc(0) }),
  });
  expect(describePlatform().native).toEqual(['sha512']);
  expectCode(() => nativeFrom(undefined), 'INVALID_ARGUMENT', /node:crypto/);
});
