import { readHeader, unlockFile } from '@saltworks/file-format';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { libsodium, seededBytes } from '#testing';
import { fuzz, orRefusal, Refusal } from './fuzz.ts';
import { bytesAround } from './mutations.ts';

const MAGIC = Buffer.from('SALTWRKS');
const MAX_HEADER_BYTES = 18 + 1024 * 80;
const uint32 = (number) => Buffer.from(number.toString(16).padStart(8, '0'), 'hex');
const headerOf = (mode, chunkSize, ...fields) =>
  Buffer.concat([MAGIC, Buffer.of(1, mode), uint32(chunkSize), ...fields]);

/** The tables of docs/formats.md. It throws a Refusal at the first thing that is wrong. */
function readAsSpecified(file) {
  let at = 0;
  function take(length) {
    at += length;
    if (at > file.length) throw new Refusal('TRUNCATED');
    return file.slice(at - length, at);
  }
  function number(min, max, bytes = take(4)) {
    const value = Buffer.from(bytes).readUInt32BE();
    if (value < min || value > max) throw new Refusal(value < min ? 'INVALID_ENCODING' : 'LIMIT_EXCEEDED');
    return value;
  }

  if (file.length === 0 || !MAGIC.subarray(0, file.length).equals(file.subarray(0, 8))) throw new Refusal();
  const fixed = take(14);
  const mode = { 1: 'key', 2: 'recipients', 3: 'password' }[fixed[9]];
  if (fixed[8] !== 1 || !mode) throw new Refusal();
  const header = { mode, chunkSize: number(1, 8 << 20, fixed.subarray(10)) };
  if (mode === 'recipients') header.sealedKeys = Array.from({ length: number(1, 1024) }, () => take(80));
  if (mode === 'password')
    Object.assign(header, { passes: number(1, 16), kibibytes: number(8, 1 << 20), salt: take(16) });
  return { ...header, bytes: file.slice(0, at) };
}

function specified(file) {
  try {
    return readAsSpecified(file);
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

async function read(file) {
  let asked = 0;
  const header = await readHeader(async (length) => {
    asked += length;
    expect(asked).toBeLessThanOrEqual(Math.min(file.length + 80, MAX_HEADER_BYTES));
    return file.subarray(asked - length, asked);
  });
  expect(asked).toBe(header.bytes.length);
  return header;
}

const around = (min, max) =>
  fc.oneof(fc.integer({ min, max }), fc.constantFrom(min - 1, min, max, max + 1, 2 ** 32 - 1));

test('a header is read as the format says, and nothing after it', () => {
  const chunkSize = around(1, 8 << 20);
  const valid = fc.oneof(
    chunkSize.map((size) => headerOf(1, size)),
    fc
      .tuple(chunkSize, fc.oneof(fc.nat(4), around(1, 1024)))
      .map(([size, count]) => headerOf(2, size, uint32(count), seededBytes(320, count))),
    fc
      .tuple(chunkSize, around(1, 16), around(8, 1 << 20))
      .map(([size, ...costs]) => headerOf(3, size, ...costs.map(uint32), seededBytes(20, size))),
  );
  return fuzz({
    runs: 2000,
    inputs: bytesAround(valid, ['\0', '\x01', '\x02', '\x03', '\x04', '\xff\xff\xff\xff']),
    parse: read,
    expected: specified,
    maxBytes: (file) => 64 + 3 * file.length,
  });
});

test('recipient records give the file key that libsodium finds in them', () => {
  const [me, other] = ['me', 'other'].map((name) => libsodium.crypto_box_seed_keypair(seededBytes(32, name)));
  /** A sealed box whose ephemeral key is seeded. */
  function recordFor({ publicKey }, index) {
    const ephemeral = libsodium.crypto_box_seed_keypair(seededBytes(32, index));
    const nonce = libsodium.crypto_generichash(24, Buffer.concat([ephemeral.publicKey, publicKey]));
    const box = libsodium.crypto_box_easy(seededBytes(32, `key ${index}`), nonce, publicKey, ephemeral.privateKey);
    return Buffer.concat([ephemeral.publicKey, box]);
  }
  const records = fc.array(fc.constantFrom(...[me, me, other].map(recordFor), Buffer.alloc(80)), {
    minLength: 1,
    maxLength: 3,
  });
  const count = (bytes) => uint32(Math.max(1, Math.floor(bytes.length / 80)));
  return fuzz({
    runs: 200,
    inputs: bytesAround(records.map((all) => Buffer.concat(all))).map((bytes) =>
      Uint8Array.from(headerOf(2, 65536, count(bytes), bytes)),
    ),
    parse: async (file) => (await unlockFile(await read(file), { secretKey: me.privateKey })).key.expose(),
    expected(file) {
      const header = specified(file);
      if (header instanceof Refusal) return header;
      const keys = header.sealedKeys.map((box) =>
        orRefusal(() => libsodium.crypto_box_seal_open(box, me.publicKey, me.privateKey)),
      );
      return keys.find((key) => key instanceof Uint8Array) ?? new Refusal('AUTHENTICATION_FAILED');
    },
    maxBytes: (file) => 1024 + 16 * file.length,
  });
});
