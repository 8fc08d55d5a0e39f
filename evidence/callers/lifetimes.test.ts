// Calls that outlast their arguments: asynchronous ones, and those that return a state.
import { createDecryptStream, createEncryptStream } from '@saltworks/node';
import { auth, core, hash, kdf, memory, secretstream } from 'saltworks';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { seededBytes } from '#testing';
import { bytesIn, comparable, OPERATIONS, prepare } from '../operations/index.ts';
import { CHANGES, exposed, LOSSES, type Mishap } from './buffers.ts';
import { onTurn } from './callbacks.ts';
import { outcomeOf } from './outcome.ts';

const overwritten: Mishap = (bytes) => {
  const own = bytes.slice();
  return [own, () => own.fill(0)];
};
const MISHAPS = Object.entries({ ...LOSSES, ...CHANGES, overwritten });

afterEach(() => {
  vi.restoreAllMocks();
  core.setPlatform({ name: 'default' });
});

describe.each(OPERATIONS.filter(({ name }) => name.endsWith('Async')))('$name', (operation) => {
  const twin = OPERATIONS.find(({ name }) => `${name}Async` === operation.name);
  const atOnce = (seed) => outcomeOf(() => prepare(twin, seed).run());
  const withOptions = (parameters, options) =>
    parameters.at(-1).constructor === Object
      ? [...parameters.slice(0, -1), { ...parameters.at(-1), ...options }]
      : [...parameters, options];

  /** Makes the clock race, so that even a cheap hash takes several slices. */
  function slicedFinely() {
    let now = 0;
    vi.spyOn(Date, 'now').mockImplementation(() => (now += 1000));
  }

  test('is done with its arguments before it returns or first reports progress', async () => {
    slicedFinely();
    const { parameters, plaintexts, run } = prepare(operation);
    const expected = await atOnce(0);
    for (const [position, bytes] of bytesIn(parameters).entries()) {
      for (const [what, mishap] of MISHAPS) {
        const [given, strike] = exposed(parameters, position, mishap);
        // A salt cannot be a Secret.
        if (!plaintexts.includes(bytes) && given.some((value) => value instanceof memory.Secret)) continue;
        const onProgress = vi.fn(onTurn(0, strike));
        const outcome = outcomeOf(() => run(withOptions(given, { onProgress })));
        expect(onProgress.mock.calls).toEqual([[expect.toSatisfy((fraction) => fraction < 1)]]);
        expect(await outcome, `array ${position} ${what}`).toBe(expected);
      }
    }
  });

  test('runs beside another of its kind, with whole calls made from its onProgress', async () => {
    slicedFinely();
    const between = [];
    const start = (seed) => {
      const { parameters, run } = prepare(operation, seed);
      const onProgress = () => void between.push(atOnce(2));
      return outcomeOf(() => run(withOptions(parameters, { onProgress })));
    };
    expect(await Promise.all([start(0), start(1)])).toEqual([await atOnce(0), await atOnce(1)]);
    expect(between.length).toBeGreaterThan(2);
    expect(new Set(await Promise.all(between))).toEqual(new Set([await atOnce(2)]));
  });

  test.each(['first', 'last'])('leaves no Secret after an abort or a throw in its %s onProgress', async (when) => {
    slicedFinely();
    const { parameters, run } = prepare(operation);
    const reason = new Error('enough');
    const live = new Set();
    const allocate = (length) => [...live.add(new Uint8Array(length))].at(-1);
    core.setPlatform({
      name: 'counting',
      memory: { protection: 'pinned', allocate, release: (bytes) => live.delete(bytes) },
    });
    for (const aborts of [true, false]) {
      const controller = new AbortController();
      function onProgress(fraction) {
        if (when === 'last' && fraction < 1) return;
        if (!aborts) throw reason;
        controller.abort(reason);
      }
      await expect(operation.call(...withOptions(parameters, { signal: controller.signal, onProgress }))).rejects.toBe(
        reason,
      );
      expect(live.size).toBe(0);
    }
    expect(await outcomeOf(run)).toBe(await atOnce(0));
  });
});

describe('a state outlives what it was made from', () => {
  const [key, data, message] = [32, 32, 200].map((length, seed) => seededBytes(length, seed));
  const chunkSize = 64;
  const digested = (state) => state.update(message).digest();
  const chunked = (input) => (cipher) => core.concat(...cipher.update(input), ...cipher.finish());
  const piped = (input) => async (stream) =>
    new Uint8Array(await new Response(new Blob([input]).stream().pipeThrough(stream)).arrayBuffer());
  const pumped = (input) => async (stream) => core.concat(...(await stream.end(input).toArray()));
  const sealed = chunked(message)(secretstream.createChunkedEncryptor(key, { chunkSize, associatedData: data }));
  const encryptor = secretstream.createEncryptor(key);
  const frame = encryptor.push(message);
  const framed = (create) => (key, associatedData) => create(key, { chunkSize, associatedData });

  test.each([
    ['BLAKE2b', (key) => hash.createBlake2b({ key }), digested],
    ['auth.blake2b', (key) => auth.blake2b.createAuthenticator(key), digested],
    ['HMAC', (key) => auth.createAuthenticator(key), digested],
    ['Poly1305', (key) => auth.poly1305.createAuthenticator(key), digested],
    ['HKDF', (salt) => kdf.hkdfSha256.createExtractor({ salt }), digested],
    ['an encryptor', (key) => secretstream.createEncryptor(key), (state) => state.push(message)],
    ['a decryptor', (key) => secretstream.createDecryptor(encryptor.header, key), (state) => state.pull(frame)],
    ['a chunked encryptor', framed(secretstream.createChunkedEncryptor), chunked(message)],
    ['a chunked decryptor', framed(secretstream.createChunkedDecryptor), chunked(sealed)],
    ['an encrypting web stream', framed(secretstream.encryptStream), piped(message)],
    ['a decrypting web stream', framed(secretstream.decryptStream), piped(sealed)],
    ['an encrypting Node stream', framed(createEncryptStream), pumped(message)],
    ['a decrypting Node stream', framed(createDecryptStream), pumped(sealed)],
  ])('%s', async (_, create, finish) => {
    let onRandom = () => {};
    const fill = (bytes) => {
      onRandom();
      bytes.fill(9);
    };
    core.setPlatform({ name: 'fixed', random: { fill } });
    const expected = comparable(await finish(create(key, data)));
    for (const position of [0, 1]) {
      for (const [what, mishap] of MISHAPS) {
        const [given, strike] = exposed([key, data], position, mishap);
        // Associated data is taken before the header is drawn.
        const strikeOnce = onTurn(0, strike);
        onRandom = position === 1 ? strikeOnce : () => {};
        const state = create(...given);
        strikeOnce();
        expect(comparable(await finish(state)), `array ${position} ${what}`).toEqual(expected);
      }
    }
  });
});
