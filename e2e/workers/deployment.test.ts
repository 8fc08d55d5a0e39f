// Whole Workers, as Wrangler bundles them and as a client sees them over HTTP.
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { Miniflare } from 'miniflare';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  deployTo,
  expectSameBytes,
  inTemporaryFolder,
  libsodium,
  libsodiumFile,
  openLibsodiumFile,
  seededBytes,
  withBitFlipped,
} from '#testing';
import { E2E_FOLDER } from '../engines/program.ts';
import { runOnWorkerd } from '../engines/workerd.ts';

const { from_hex, to_hex } = libsodium;
const compatibilityDate = '2024-09-01';

const deploy = (name, options) =>
  inTemporaryFolder(async (folder) => {
    const args = [join(import.meta.dirname, name), '--name', 'test', '--compatibility-date', compatibilityDate];
    const deployed = deployTo(folder, { owner: E2E_FOLDER, cwd: folder, args, script: name });
    const worker = new Miniflare({ ...deployed, compatibilityDate, ...options });
    return { worker, address: await worker.ready };
  });

describe('a Worker that imports only saltworks', () => {
  const pair = libsodium.crypto_box_seed_keypair(seededBytes(32, 'seed'));
  const salt = seededBytes(16, 'salt');
  const input = { publicKey: to_hex(pair.publicKey), salt: to_hex(salt) };
  const derived = libsodium.crypto_pwhash(32, 'password', salt, 2, 32 << 20, libsodium.crypto_pwhash_ALG_ARGON2ID13);

  function expectWorking(report) {
    expect(report.platform).toMatchObject({ name: 'default', wasm: true });
    // X25519, BLAKE2b and the cipher.
    expect(report.kernels).toBeGreaterThanOrEqual(3);
    expect(report.opened).toBe('to myself');
    const sealed = from_hex(report.sealed);
    expect(libsodium.crypto_box_seal_open(sealed, pair.publicKey, pair.privateKey, 'text')).toBe('from a Worker');
    expect(report.derived).toBe(to_hex(derived));
    expect(report.progress.length).toBeGreaterThan(1);
    expect(report.printed).toEqual(['[REDACTED]', '"[REDACTED]"']);
  }

  test.each([compatibilityDate, '2026-12-01'])('seals and hashes passwords on Wasm at %s', async (date) => {
    const entry = join(import.meta.dirname, 'umbrella.program.js');
    expectWorking(await runOnWorkerd(entry, { input, compatibilityDate: date }));
  });

  test("does so from Wrangler's bundle, and logs a Secret as redacted", async () => {
    let log = '';
    const { worker, address } = await deploy('umbrella.worker.js', {
      handleRuntimeStdio(...streams) {
        for (const stream of streams) stream.on('data', (text) => (log += text));
      },
    });
    onTestFinished(() => worker.dispose());
    expectWorking(await (await fetch(address, { method: 'POST', body: JSON.stringify(input) })).json());
    await vi.waitFor(() => expect(log).toMatch(/logged:.*key:.*\[REDACTED\]/s));
  });
});

describe('a Worker that keeps encrypted files in R2', () => {
  const key = new Uint8Array(32).fill(7);
  const message = seededBytes(300_000, 'message');
  let worker: Miniflare;
  let address: URL;
  let bucket: Awaited<ReturnType<Miniflare['getR2Bucket']>>;
  beforeAll(async () => {
    ({ worker, address } = await deploy('storage.worker.js', {
      r2Buckets: ['BUCKET'],
      handleRuntimeStdio: (...streams) => streams.map((stream) => stream.resume()),
      serviceBindings: {
        ORIGIN: { node: (_, response) => response.setHeader('content-encoding', 'gzip').end(gzipSync(message)) },
      },
    }));
    bucket = await worker.getR2Bucket('BUCKET');
  });
  afterAll(() => worker?.dispose());

  // Otherwise Miniflare compresses the response, which takes its length away.
  const headers = { 'accept-encoding': 'identity' };
  const download = async (name) =>
    new Uint8Array(await (await fetch(new URL(name, address), { headers })).arrayBuffer());

  test('stores an upload as a file that libsodium opens, and serves it again', async () => {
    const stored = await fetch(new URL('upload', address), { method: 'PUT', body: message });
    expect(await stored.json()).toBe(libsodiumFile(message, key, { chunkSize: 65536 }).length);
    const file = new Uint8Array(await (await bucket.get('upload')).arrayBuffer());
    expectSameBytes(openLibsodiumFile(file, key, { chunkSize: 65536 }), message);
    expectSameBytes(await download('upload'), message);
  });

  test('passes on a compressed response', async () => {
    expectSameBytes(await download('origin'), message);
  });

  const file = new Uint8Array(libsodiumFile(message, key, { chunkSize: 65536 }));
  test.each([
    ['cut after one frame', file.slice(0, 24 + 65553)],
    ['cut between frames', file.slice(0, 24 + 2 * 65553)],
    ['cut just after a frame', file.slice(0, 24 + 2 * 65553 + 5)],
    ['changed', withBitFlipped(file, 8 * 200_000)],
  ])('breaks the download of a file that was %s', async (_, damaged) => {
    await bucket.put('damaged', damaged);
    await expect(download('damaged').then(({ length }) => length)).rejects.toThrow(/terminated|fetch failed/);
  });
});
