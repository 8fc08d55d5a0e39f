// The Worker as Wrangler would deploy it, on workerd, seen by a client over HTTP.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Decrypter, Encrypter, generateIdentity, identityToRecipient } from 'age-encryption';
import { Miniflare } from 'miniflare';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { deployTo, expectSameBytes, folderUntil, libsodium, seededBytes, withBitFlipped } from '#testing';

const { to_hex } = libsodium;
const APP = join(import.meta.dirname, '..');
const FRAME_BYTES = 65536 + 17;
const sender = libsodium.crypto_sign_seed_keypair(seededBytes(32, 'sender'));
const fileKey = seededBytes(32, 'file key');
const token = seededBytes(32, 'token');
const [identity, formerIdentity] = [await generateIdentity(), await generateIdentity()];
const settings = {
  AGE_IDENTITY: `# current\n${identity}\n${formerIdentity}\n`,
  WEBHOOK_PUBLIC_KEY: to_hex(sender.publicKey),
  FILE_KEY: Buffer.from(fileKey).toString('base64'),
  FILE_TOKEN: to_hex(token),
};

const folder = folderUntil(afterAll);
let deployed = {};
let worker = Object();
let bucket = Object();

function start(bindings) {
  const config = JSON.parse(readFileSync(join(APP, 'wrangler.jsonc'), 'utf8'));
  return new Miniflare({
    ...deployed,
    compatibilityDate: config.compatibility_date,
    r2Buckets: config.r2_buckets.map(({ binding }) => binding),
    bindings,
    outboundService: () => new Response(null, { status: 502 }),
    handleRuntimeStdio: (...streams) => streams.map((stream) => stream.resume()),
  });
}

beforeAll(async () => {
  deployed = deployTo(folder, { owner: APP, cwd: APP, script: 'index.js' });
  worker = start(settings);
  bucket = await worker.getR2Bucket('BUCKET');
});

afterAll(() => worker.dispose?.());

/** A connection each, since a refusal leaves its body unread. A header that is undefined is left out. */
async function send(path, { headers = {}, ...init } = {}, to = worker) {
  const given = Object.entries({ connection: 'close', ...headers }).filter(([, value]) => value !== undefined);
  return fetch(new URL(path, await to.ready), { ...init, headers: given, duplex: 'half' });
}

const withoutLength = (bytes) => new Blob([bytes]).stream();
const secondsFromNow = (seconds) => `${Math.floor(Date.now() / 1000) + seconds}`;

function signed(body, timestamp = secondsFromNow(0), { privateKey } = sender) {
  const message = Buffer.concat([Buffer.from(timestamp), Buffer.from(body)]);
  return {
    'x-signature-ed25519': to_hex(libsodium.crypto_sign_detached(message, privateKey)),
    'x-signature-timestamp': timestamp,
  };
}

describe('the webhook', () => {
  const event = '{ "event": "päid" }';
  const post = async (body, headers) => (await send('/webhook', { method: 'POST', body, headers })).status;
  const withSignature = (change) => {
    const headers = signed(event);
    return { ...headers, 'x-signature-ed25519': change(headers['x-signature-ed25519']) };
  };

  test.each([
    ['JSON', event],
    ['nothing', ''],
    ['a mebibyte that is not text', seededBytes(1 << 20, 'body')],
  ])("accepts libsodium's signature over %s", async (_, body) => {
    expect(await post(body, signed(body))).toBe(204);
  });

  test.each([
    [-280, 204],
    [280, 204],
    [-320, 401],
    [320, 401],
  ])('answers a timestamp %i seconds from now with %i', async (seconds, status) => {
    expect(await post(event, signed(event, secondsFromNow(seconds)))).toBe(status);
  });

  test.each([
    ['no signature', () => withSignature(() => undefined)],
    ['a short signature', () => withSignature((hex) => hex.slice(2))],
    ['a long signature', () => withSignature((hex) => `${hex}00`)],
    ['a signature that is not hex', () => withSignature((hex) => `z${hex.slice(1)}`)],
    ['a signature of zeros', () => withSignature(() => '0'.repeat(128))],
    ['the signature of another body', () => signed(`${event} `)],
    ['another signer', () => signed(event, undefined, libsodium.crypto_sign_seed_keypair(fileKey))],
    ['a changed timestamp', () => ({ ...signed(event), 'x-signature-timestamp': secondsFromNow(-9) })],
    ['no timestamp', () => ({ ...signed(event, ''), 'x-signature-timestamp': undefined })],
    ['a timestamp that is not a number', () => signed(event, 'yesterday')],
  ])('answers 401 to %s', async (_, headers) => {
    expect(await post(event, headers())).toBe(401);
  });

  test('refuses a body one byte too long, whether or not its length is declared', async () => {
    const body = new Uint8Array((1 << 20) + 1);
    expect(await post(body, signed(body))).toBe(413);
    expect(await post(withoutLength(body), signed(body))).toBe(413);
  });
});

const authorization = `Bearer ${settings.FILE_TOKEN}`;

describe('files', () => {
  const pathOf = (name) => `/files/${encodeURIComponent(name)}`;
  const put = (name, body, headers) =>
    send(pathOf(name), { method: 'PUT', body, headers: { authorization, ...headers } });
  const get = (name, headers) => send(pathOf(name), { headers: { authorization, ...headers } });
  const stored = async (name) => new Uint8Array(await (await bucket.get(name)).arrayBuffer());

  async function download(name) {
    const response = await get(name);
    if (!response.ok) throw new Error(`status ${response.status}`);
    return new Uint8Array(await response.arrayBuffer());
  }

  function openWithLibsodium(object, name) {
    const state = libsodium.crypto_secretstream_xchacha20poly1305_init_pull(object.subarray(0, 24), fileKey);
    const frames = Array.from({ length: Math.ceil((object.length - 24) / FRAME_BYTES) }, (_, index) => {
      const frame = object.subarray(24 + index * FRAME_BYTES).subarray(0, FRAME_BYTES);
      return libsodium.crypto_secretstream_xchacha20poly1305_pull(state, frame, index === 0 ? name : null);
    });
    expect(frames.at(-1).tag).toBe(libsodium.crypto_secretstream_xchacha20poly1305_TAG_FINAL);
    return Buffer.concat(frames.map(({ message }) => message));
  }

  test.each([0, 1, 65536, 3_000_000])('stores %i bytes so that libsodium opens them, and serves them', async (size) => {
    const [name, contents] = [`reports/é ${size}`, seededBytes(size, size)];
    expect((await put(name, contents)).status).toBe(204);
    expectSameBytes(openWithLibsodium(await stored(name), name), contents);
    expectSameBytes(await download(name), contents);
  });

  test.each([
    ['no token', undefined],
    ['an empty token', 'Bearer'],
    ['a token with its last bit wrong', `Bearer ${to_hex(withBitFlipped(token, 255))}`],
    ['the start of the token', authorization.slice(0, -2)],
    ['another scheme', `Basic ${settings.FILE_TOKEN}`],
  ])('neither stores nor serves with %s', async (_, authorization) => {
    await put('guarded', 'first');
    expect((await put('guarded', 'second', { authorization })).status).toBe(401);
    expect((await get('guarded', { authorization })).status).toBe(401);
    expect(await (await get('guarded')).text()).toBe('first');
  });

  test('serves a page as a download, with its name and type as text', async () => {
    const name = `it's "é";\r\n<b>.html`;
    await put(name, '<h1>hello</h1>', { 'content-type': 'text/html' });
    expect(Object.fromEntries((await get(name)).headers)).toMatchObject({
      'content-type': 'application/octet-stream',
      'content-length': '14',
      'content-disposition': "attachment; filename*=UTF-8''it%27s%20%22%C3%A9%22%3B%0D%0A%3Cb%3E.html",
      'content-security-policy': "sandbox; default-src 'none'",
      'x-content-type-options': 'nosniff',
      'uploaded-content-type': 'text%2Fhtml',
    });
  });

  test.each([
    ['moved from another name', 'elsewhere', (object) => object],
    ['changed', 'damaged', (object) => withBitFlipped(object, 8 * 150_000)],
    ['cut between frames', 'damaged', (object) => object.slice(0, 24 + 2 * FRAME_BYTES)],
    ['cut to the size of an empty file', 'damaged', (object) => object.slice(0, 24 + 17)],
    ['cut to its header', 'damaged', (object) => object.slice(0, 24)],
  ])('fails the download of an object that was %s', async (_, name, change) => {
    await put(name, seededBytes(200_000, 'contents'));
    await bucket.put('damaged', change(await stored(name)));
    await expect(download('damaged').then(({ length }) => length)).rejects.toThrow(
      /terminated|fetch failed|status 500/,
    );
  });

  test.each([
    ['no length', 411, withoutLength('text'), {}],
    ['a range', 400, 'text', { 'content-range': 'bytes 0-3/8' }],
    ['an encoding', 415, 'text', { 'content-encoding': 'gzip' }],
    ['a long type', 400, 'text', { 'content-type': 'a'.repeat(256) }],
  ])('refuses an upload with %s, and stores nothing', async (_, status, body, headers) => {
    expect((await put('refused', body, headers)).status).toBe(status);
    expect(await bucket.head('refused')).toBeNull();
  });
});

describe('age files', () => {
  const CHUNK = 65536;
  /** More than two of the pieces that a download is read in. */
  const video = Buffer.alloc(9_000_000, seededBytes(100_003, 'video'));
  const SIZE = video.length;
  const ask = (name, headers, init) => send(`/age/${name}`, { ...init, headers: { authorization, ...headers } });
  const put = (name, body, headers) => ask(name, headers, { method: 'PUT', body });
  const bytesOf = async (response) => new Uint8Array(await response.arrayBuffer());
  let [ageBucket, file, chunksAt] = [Object(), new Uint8Array(0), 0];

  async function encryptWithPeer(plaintext, to = identity) {
    const encrypter = new Encrypter();
    encrypter.addRecipient(await identityToRecipient(to));
    return encrypter.encrypt(plaintext);
  }

  beforeAll(async () => {
    ageBucket = await worker.getR2Bucket('AGE_BUCKET');
    file = await encryptWithPeer(video);
    chunksAt = file.length - SIZE - 16 * Math.ceil(SIZE / CHUNK);
    await ageBucket.put('video', file);
  });

  test.each([0, 1, CHUNK, CHUNK + 1, 1_000_000])('stores %i bytes so that age-encryption opens them', async (size) => {
    const contents = video.subarray(0, size);
    expect((await put('upload', contents, { 'content-type': 'text/html' })).status).toBe(204);
    const decrypter = new Decrypter();
    decrypter.addIdentity(identity);
    expectSameBytes(await decrypter.decrypt(await bytesOf(await ageBucket.get('upload'))), contents);
    const response = await ask('upload');
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'content-type': 'application/octet-stream',
      'content-length': `${size}`,
      'uploaded-content-type': 'text%2Fhtml',
    });
    expectSameBytes(await bytesOf(response), contents);
  });

  test.each([
    ['0-0', 0, 1],
    ['65535-65536', 65535, 65537],
    ['70000-8500000', 70000, 8_500_001],
    ['8999000-', 8_999_000, SIZE],
    [`8999999-${'9'.repeat(30)}`, SIZE - 1, SIZE],
    ['-100', SIZE - 100, SIZE],
    ['-9000001', 0, SIZE],
  ])('serves the range %s', async (range, start, end) => {
    const response = await ask('video', { range: `bytes=${range}` });
    expect([response.status, Object.fromEntries(response.headers)]).toMatchObject([
      206,
      { 'content-range': `bytes ${start}-${end - 1}/${SIZE}`, 'content-length': `${end - start}` },
    ]);
    expectSameBytes(await bytesOf(response), video.subarray(start, end));
  });

  test.each(['9000000-', '9000000-9000001', '-0', '5-4'])('answers 416 to the range %s', async (range) => {
    const { status, headers } = await ask('video', { range: `bytes=${range}` });
    expect([status, headers.get('content-range')]).toEqual([416, `bytes */${SIZE}`]);
  });

  test.each([
    ['text', 'bytes=0-0,2-2', 200],
    ['text', 'lines=0-1', 200],
    ['text', 'bytes=-', 200],
    ['', 'bytes=-1', 200],
    ['', 'bytes=0-', 416],
  ])('for the file "%s", answers %s with %i', async (contents, range, status) => {
    await put('short', contents);
    const response = await ask('short', { range });
    expect([response.status, response.ok ? await response.text() : '']).toEqual([status, contents]);
  });

  test('gives the size of the plaintext for HEAD', async () => {
    const { status, headers } = await ask('video', { range: 'bytes=0-0' }, { method: 'HEAD' });
    expect([status, headers.get('content-length'), headers.get('accept-ranges')]).toEqual([200, `${SIZE}`, 'bytes']);
  });

  test('resumes a download only of the same object', async () => {
    await put('resumed', 'first');
    const headers = { range: 'bytes=2-', 'if-range': (await ask('resumed')).headers.get('etag') };
    expect(await (await ask('resumed', headers)).text()).toBe('rst');
    await put('resumed', 'other');
    expect(await (await ask('resumed', headers)).text()).toBe('other');
  });

  test('opens a file for any of its identities', async () => {
    await ageBucket.put('former', await encryptWithPeer('text', formerIdentity));
    expect(await (await ask('former')).text()).toBe('text');
  });

  test('needs only the header, the last chunk and the chunks of the range', async () => {
    const at = (chunk) => chunksAt + chunk * (CHUNK + 16);
    await ageBucket.put(
      'holes',
      file
        .slice()
        .fill(0, at(0), at(5))
        .fill(0, at(7), at(Math.floor(SIZE / CHUNK))),
    );
    const response = await ask('holes', { range: `bytes=${5 * CHUNK}-${7 * CHUNK - 1}` });
    expectSameBytes(await bytesOf(response), video.subarray(5 * CHUNK, 7 * CHUNK));
    expect((await ask('holes', { range: `bytes=${5 * CHUNK}-${7 * CHUNK}` })).status).toBe(500);
  });

  test.each([
    ['cut between chunks', () => file.slice(0, chunksAt + 2 * (CHUNK + 16)), /cut short/],
    ['empty', () => new Uint8Array(0), /empty/],
    ['not age', () => 'plain text', /must be in the age format/],
    ['for another key', async () => encryptWithPeer('text', await generateIdentity()), /no identity matches/],
  ])('answers 500 for an object that is %s', async (_, object, reason) => {
    await ageBucket.put('bad', await object());
    const response = await ask('bad', { range: 'bytes=0-0' });
    expect([response.status, await response.text()]).toEqual([500, expect.stringMatching(reason)]);
  });

  test('streams a long range, and breaks it off at damage', async () => {
    await ageBucket.put('bad', withBitFlipped(file, 8 * 8_500_000));
    const response = await ask('bad', { range: 'bytes=1-' });
    expect(response.status).toBe(206);
    await expect(bytesOf(response).then(({ length }) => length)).rejects.toThrow('terminated');
  });

  test('needs the token, and leaves a file of the same name under /files alone', async () => {
    await send('/files/both', { method: 'PUT', body: 'first', headers: { authorization } });
    expect((await put('both', 'second', { authorization: undefined })).status).toBe(401);
    expect((await put('both', withoutLength('second'))).status).toBe(411);
    expect((await ask('both')).status).toBe(404);
    await put('both', 'second');
    expect((await ask('both', { authorization: undefined })).status).toBe(401);
    expect(await (await send('/files/both', { headers: { authorization } })).text()).toBe('first');
  });
});

test.each([
  ['GET', '/', 404],
  ['GET', '/webhook', 405],
  ['GET', '/files/absent', 404],
  ['DELETE', '/files/absent', 405],
  ['GET', '/files/', 400],
  ['GET', '/files/%ff', 400],
  ['GET', `/files/${'é'.repeat(513)}`, 400],
])('answers in plain text what it does not serve (%#)', async (method, path, status) => {
  const response = await send(path, { method, headers: { authorization } });
  expect([response.status, response.headers.get('content-type')]).toEqual([status, 'text/plain;charset=UTF-8']);
});

test.each([
  ['WEBHOOK_PUBLIC_KEY', settings.WEBHOOK_PUBLIC_KEY.slice(2), 'POST', '/webhook'],
  ['FILE_KEY', 'not a key', 'PUT', '/files/name'],
  ['AGE_IDENTITY', '', 'PUT', '/age/name'],
  ['FILE_TOKEN', '', 'PUT', '/files/name'],
])('throws, naming the setting, if %s is malformed', async (name, value, method, path) => {
  const broken = start({ ...settings, [name]: value });
  onTestFinished(() => broken.dispose());
  const response = await send(path, { method, headers: { authorization, ...signed('') } }, broken);
  expect(response.status).toBe(500);
  expect(await response.text()).toContain(`${name} must be set`);
});

test.each([
  ['FILE_KEY', 'zeros', '00'.repeat(32), /FILE_KEY is all zeros/],
  ['FILE_TOKEN', 'zeros', '00'.repeat(32), /FILE_TOKEN is all zeros/],
  ['FILE_KEY', 'the public key', settings.WEBHOOK_PUBLIC_KEY, /FILE_KEY is the same as WEBHOOK_PUBLIC_KEY/],
  ['FILE_TOKEN', 'the public key', settings.WEBHOOK_PUBLIC_KEY, /FILE_TOKEN is the same as WEBHOOK_PUBLIC_KEY/],
  ['FILE_KEY', 'a JWK', JSON.stringify({ kty: 'oct', k: settings.FILE_KEY }), /^.*FILE_KEY must be set.*JWK/],
])('stores nothing, and says why, if %s is %s', async (name, _, value, message) => {
  const bindings = { ...settings, [name]: value };
  const broken = start(bindings);
  onTestFinished(() => broken.dispose());
  const headers = { authorization: `Bearer ${bindings.FILE_TOKEN}` };
  const response = await send('/files/name', { method: 'PUT', body: 'text', headers }, broken);
  expect([response.status, await response.text()]).toEqual([500, expect.stringMatching(message)]);
  expect(await (await broken.getR2Bucket('BUCKET')).head('name')).toBeNull();
});
