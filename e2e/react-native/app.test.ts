import { join } from 'node:path';
import { expect, test } from 'vitest';
import { libsodium, libsodiumFile, openLibsodiumFile, seededBytes } from '#testing';
import { bundleProgram } from '../engines/bundle.ts';
import { bundleForHermes, runOnHermes } from '../engines/hermes.ts';

const { from_hex, to_hex } = libsodium;
const entry = join(import.meta.dirname, 'app.program.js');
const key = seededBytes(32, 'key');
const nonce = seededBytes(24, 'nonce');
const message = seededBytes(2500, 'message');
const chunkSize = 1000;
const signer = libsodium.crypto_sign_seed_keypair(seededBytes(32, 'signer'));

const report = await runOnHermes(entry, {
  input: {
    chunkSize,
    key: to_hex(key),
    message: to_hex(message),
    file: to_hex(libsodiumFile(message, key, { chunkSize })),
    boxed: to_hex(nonce) + libsodium.crypto_secretbox_easy('salt 🧂', nonce, key, 'hex'),
    signature: libsodium.crypto_sign_detached(message, signer.privateKey, 'hex'),
    publicKey: to_hex(signer.publicKey),
  },
});

test('opens and verifies with no crypto global, and names the fix when asked for a key', () => {
  expect(report.globals).toEqual(['undefined', 'undefined', 'undefined']);
  expect(report.opened).toBe('salt 🧂');
  expect(report.verdicts).toEqual([true, false]);
  expect(report.beforeInstall).toMatch(/^NO_RANDOM_SOURCE: .*react-native-get-random-values/);
  expect(report.withoutPolyfill).toBe(report.beforeInstall);
});

test('draws keys from a late polyfill, expo-crypto or a function', () => {
  expect(report.platform).toEqual({ name: 'react-native', wasm: false, native: [], memory: 'heap' });
  expect(report.keys).toMatchObject({ polyfill: '01'.repeat(32), expo: '02'.repeat(32), function: '03'.repeat(32) });
});

test('refuses the polyfill under a remote debugger, and a function that fills nothing', () => {
  expect(report.keys.debugged).toMatch(/^NO_RANDOM_SOURCE: .*with no debugger/);
  expect(report.keys.idle).toMatch(/^NO_RANDOM_SOURCE: .*must fill/);
});

test('shows nothing of a Secret', () => {
  expect(report.printed).toEqual(['[REDACTED]', '{"secret":"[REDACTED]"}', []]);
});

test('exchanges files with libsodium', () => {
  expect(report.decrypted).toEqual({ failure: 'no failure', hex: to_hex(message), discards: 0 });
  expect(to_hex(openLibsodiumFile(from_hex(report.encrypted.hex), key, { chunkSize }))).toBe(to_hex(message));
});

test('reports progress after each read', () => {
  expect(report.progress.map(({ bytesRead }) => bytesRead)).toEqual([1000, 2000, 2500, 2500]);
  expect(report.progress.at(-1).bytesWritten).toBe(report.encrypted.hex.length / 2);
});

test.each([
  ['cut', /^TRUNCATED/],
  ['changed', /^AUTHENTICATION_FAILED/],
  ['aborted', /^AbortError/],
])('discards the output of a file that is %s', (name, failure) => {
  expect(report[name]).toEqual({ failure: expect.stringMatching(failure), hex: '', discards: 1 });
});

test('bundles no kernel, no Node built-in and no import.meta', async () => {
  const wasmMagic = /(\\0|\\x00|\\u0000)asm/;
  const browserBundle = await bundleProgram(entry, { platform: 'browser' });
  expect(wasmMagic.test(Buffer.from(browserBundle['program.js']).toString())).toBe(true);

  const code = await bundleForHermes(entry);
  expect(code.match(wasmMagic)?.[0]).toBeUndefined();
  expect(code.match(/["']node:\w+["']|import\.meta/)?.[0]).toBeUndefined();
});
