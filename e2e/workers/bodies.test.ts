import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { libsodium, libsodiumFile, openLibsodiumFile, seededBytes } from '#testing';
import { runOnWorkerd } from '../engines/workerd.ts';

const { from_hex, to_hex } = libsodium;
const key = seededBytes(32, 'key');
const message = seededBytes(2500, 'message');
const chunkSize = 1000;
const lengths = [0, 999, 1000, 1001, 2000];
const headers = {
  'content-type': 'text/csv',
  'content-length': '5',
  'content-encoding': 'gzip',
  'content-digest': 'sha-256=:AAAA:',
  'accept-ranges': 'bytes',
  etag: '"1"',
  'x-own': 'kept',
};
const input = {
  key: to_hex(key),
  file: to_hex(libsodiumFile(message, key, { chunkSize })),
  chunkSize,
  lengths,
  headers,
};

describe.each(['2024-01-01', '2026-12-01'])('at compatibility date %s', (compatibilityDate) => {
  let report = Object();
  beforeAll(async () => {
    report = await runOnWorkerd(join(import.meta.dirname, 'bodies.program.js'), { input, compatibilityDate });
  });

  test('installs at global scope, where a draw names its cause and fix', () => {
    expect(report.platform).toBe('workers');
    expect(report.atGlobalScope.code).toBe('NO_RANDOM_SOURCE');
    expect(report.atGlobalScope.message).toMatch(/^a Worker has no randomness at global scope.*inside a handler/);
  });

  test('exchanges bodies with libsodium', () => {
    expect(report.opened).toBe(to_hex(message));
    expect(to_hex(openLibsodiumFile(from_hex(report.written), key, { chunkSize }))).toBe(to_hex(message));
  });

  test.each([
    ['empty', /^TRUNCATED/],
    ['headerOnly', /^TRUNCATED/],
    ['betweenFrames', /^TRUNCATED/],
    ['insideFrame', /^AUTHENTICATION_FAILED/],
    ['changed', /^AUTHENTICATION_FAILED/],
    ['extended', /^AUTHENTICATION_FAILED/],
  ])('errors on a damaged body: %s', (name, failure) => {
    expect(report.damaged[name]).toEqual([expect.stringMatching(failure), expect.stringMatching(failure)]);
  });

  test('predicts, declares and writes the length that libsodium does', () => {
    const theirs = lengths.map((length) => libsodiumFile(new Uint8Array(length), key, { chunkSize }).length);
    expect(report.lengths).toEqual(theirs.map((length) => [length, length, length]));
  });

  test('keeps only headers that are true of the new body, through two layers too', () => {
    const plain = { 'content-type': 'text/csv', 'x-own': 'kept' };
    const encrypted = { ...plain, 'content-type': 'application/octet-stream', 'plaintext-content-type': 'text/csv' };
    expect(report.headers).toEqual({
      encryptedRequest: { ...encrypted, 'content-length': '46', 'plaintext-content-encoding': 'gzip' },
      encryptedResponse: encrypted,
      request: {
        start: 'POST',
        headers: { ...plain, 'content-encoding': 'gzip', 'content-length': '5' },
        body: 'hello',
      },
      response: { start: 201, headers: plain, body: 'hello' },
    });
  });

  test('carries a Brotli coding only at a date when Workers do not decode it', () => {
    expect(report.brotli).toBe(compatibilityDate < '2024-04-29' ? 'br' : null);
  });

  test('encrypts a missing body as an empty one, where a body is allowed', () => {
    expect(report.bodiless).toEqual([
      { start: 'GET', headers: {}, body: null },
      { start: 304, headers: {}, body: null },
      { start: 'POST', headers: { 'content-length': '0' }, body: '' },
      { start: 200, headers: { 'content-length': '0' }, body: '' },
    ]);
  });

  test.each([
    ['get', /^TRUNCATED there is no body/],
    ['noContent', /^TRUNCATED there is no body/],
    ['partial', /^INVALID_ARGUMENT .*status 206/],
    ['range', /^INVALID_ARGUMENT .*Content-Range/],
    ['used', /^INVALID_ARGUMENT response must be unread/],
    ['swapped', /^INVALID_ARGUMENT response must be a Response/],
    ['shortKey', /^INVALID_ARGUMENT key must be 32 bytes/],
    ['shorterThanDeclared', /^TRUNCATED .*Content-Length/],
    ['longerThanDeclared', /^INVALID_ARGUMENT .*Content-Length/],
    ['brokenSource', /the source broke/],
  ])('refuses what it cannot do whole: %s', (name, failure) => {
    expect(report.refused[name]).toMatch(failure);
  });

  test('streams an endless body under back-pressure, and passes a cancellation to its source', () => {
    expect(report.endless.first).toBe(1);
    expect(report.endless.pulls).toBeLessThan(16);
  });
});
