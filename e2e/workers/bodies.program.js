import * as workers from '@saltworks/workers';
import { core, encoding, secretstream } from 'saltworks';

const { decryptRequest, decryptResponse, encryptRequest, encryptResponse } = workers;
const ADDRESS = 'http://127.0.0.1/';

workers.install();
let atGlobalScope;
try {
  secretstream.generateKey();
} catch ({ code, message }) {
  atGlobalScope = { code, message };
}

const bytesOf = async (message) => new Uint8Array(await message.arrayBuffer());
const post = (body, headers) => new Request(ADDRESS, { method: 'POST', body, headers });
const summary = async (message) => ({
  start: message.method ?? message.status,
  headers: Object.fromEntries(message.headers),
  body: message.body && (await message.text()),
});

/** How making and reading a message fails. */
async function failureOf(make) {
  try {
    await bytesOf(make());
    return 'read to its end';
  } catch (error) {
    return `${error.code} ${error.message}`;
  }
}

export default async function (input) {
  const key = encoding.fromHex(input.key);
  const file = encoding.fromHex(input.file);
  const options = { chunkSize: input.chunkSize };
  const frameBytes = input.chunkSize + secretstream.OVERHEAD_BYTES;
  const report = { atGlobalScope, platform: core.describePlatform().name, damaged: {}, lengths: [] };

  const plain = await bytesOf(decryptResponse(new Response(file), key, options));
  report.opened = encoding.toHex(plain);
  report.written = encoding.toHex(await bytesOf(encryptRequest(post(plain), key, options)));

  const damaged = {
    empty: file.slice(0, 0),
    headerOnly: file.slice(0, 24),
    betweenFrames: file.slice(0, 24 + frameBytes),
    insideFrame: file.slice(0, -1),
    changed: file.map((byte, index) => (index === 24 + frameBytes + 5 ? byte ^ 1 : byte)),
    extended: core.concat(file, new Uint8Array(1)),
  };
  for (const [name, bytes] of Object.entries(damaged)) {
    report.damaged[name] = [
      await failureOf(() => decryptResponse(new Response(bytes), key, options)),
      await failureOf(() => decryptRequest(post(bytes, { 'content-length': bytes.length }), key, options)),
    ];
  }

  for (const length of input.lengths) {
    const headers = { 'content-length': length };
    const encrypted = encryptResponse(new Response(new Uint8Array(length), { headers }), key, options);
    const declared = Number(encrypted.headers.get('content-length'));
    report.lengths.push([workers.encryptedLength(length, options), declared, (await bytesOf(encrypted)).length]);
  }

  const { headers } = input;
  const request = encryptRequest(post('hello', headers), key);
  const response = encryptResponse(new Response('hello', { status: 201, headers }), key);
  report.headers = {
    encryptedRequest: Object.fromEntries(request.headers),
    encryptedResponse: Object.fromEntries(response.headers),
    request: await summary(decryptRequest(decryptRequest(encryptRequest(request, key), key), key)),
    response: await summary(decryptResponse(response, key)),
  };

  const brotli = encryptResponse(new Response('hello', { headers: { 'content-encoding': 'br' } }), key);
  report.brotli = brotli.headers.get('plaintext-content-encoding');

  report.bodiless = [
    await summary(encryptRequest(new Request(ADDRESS), key)),
    await summary(encryptResponse(new Response(null, { status: 304, headers: { etag: '"1"' } }), key)),
    await summary(decryptRequest(encryptRequest(post(null), key), key)),
    await summary(decryptResponse(encryptResponse(new Response(null), key), key)),
  ];

  const used = new Response('read');
  await used.text();
  const broken = new ReadableStream({ pull: (controller) => controller.error(new Error('the source broke')) });
  report.refused = {
    get: await failureOf(() => decryptRequest(new Request(ADDRESS), key)),
    noContent: await failureOf(() => decryptResponse(new Response(null, { status: 204 }), key)),
    partial: await failureOf(() => decryptResponse(new Response(file, { status: 206 }), key)),
    range: await failureOf(() => encryptRequest(post('a', { 'content-range': 'bytes 0-0/2' }), key)),
    used: await failureOf(() => encryptResponse(used, key)),
    swapped: await failureOf(() => encryptResponse(post('a'), key)),
    shortKey: await failureOf(() => encryptRequest(new Request(ADDRESS), key.subarray(1))),
    shorterThanDeclared: await failureOf(() => encryptRequest(post('abc', { 'content-length': 4 }), key)),
    longerThanDeclared: await failureOf(() => encryptRequest(post('a'.repeat(9), { 'content-length': 4 }), key)),
    brokenSource: await failureOf(() => encryptResponse(new Response(broken), key)),
  };

  let pulls = 0;
  const cancelled = Promise.withResolvers();
  const endless = new ReadableStream({
    pull: (controller) => controller.enqueue(new Uint8Array(65536).fill(++pulls)),
    cancel: cancelled.resolve,
  });
  const reader = decryptResponse(encryptResponse(new Response(endless), key), key).body.getReader();
  const first = (await reader.read()).value[0];
  await scheduler.wait(20);
  await reader.cancel();
  await cancelled.promise;
  report.endless = { first, pulls };
  return report;
}
