// Request and Response bodies as secretstream files, under headers that describe the bytes they now go with.
import { SaltworksError } from '@saltworks/core';
import { invalidArgument, refuseIgnored, wrongType } from '@saltworks/core/internal';
import {
  decryptStream,
  encryptedLength,
  encryptStream,
  HEADER_BYTES,
  type Key,
  OVERHEAD_BYTES,
  type StreamOptions,
} from '@saltworks/secretstream';
import { decryptedLength } from '@saltworks/secretstream/internal';
import { streamOfLength } from './known-length.ts';

interface Content {
  headers: Headers;
  body: ReadableStream | null;
}

/**
 * These headers describe the body's exact bytes, so encrypting or decrypting makes them false. An ETag or digest of the
 * plaintext would also let an attacker check guesses.
 */
const BYTE_HEADERS =
  /^(content-(length|md5|digest)|(repr-)?digest|etag|accept-ranges|x-amz-(checksum-.*|content-sha256)|x-goog-hash)$/;

/** These describe the plaintext. Each layer of encryption puts one more prefix on their names. */
const CARRIED_HEADERS = /^(plaintext-)*content-(type|encoding)$/;
const CARRIED_PREFIX = 'plaintext-';

const BODILESS_METHODS = ['GET', 'HEAD'];
const BODILESS_STATUSES = [204, 205, 304];

function contentOf(message: Request | Response, name: string): Content {
  const { body, bodyUsed, headers } = message;
  if (bodyUsed || body?.locked) throw invalidArgument(name, 'unread', 'one whose body is used or locked');
  if (headers.has('content-range')) throw invalidArgument(name, 'whole', 'one with a Content-Range');
  return { body, headers: new Headers(headers) };
}

function requestContent(request: Request): Content {
  if (!(request instanceof Request)) throw wrongType('request', 'a Request', request);
  return contentOf(request, 'request');
}

/** Workers undo these codings as a response is read, yet leave the header. They never decode a request. */
function isDecodedOnReading(coding: string | null): boolean {
  const { Cloudflare } = globalThis as { Cloudflare?: { compatibilityFlags?: Record<string, boolean> } };
  // The flag is off before the compatibility date 2024-04-29.
  return coding === 'gzip' || (coding === 'br' && Cloudflare?.compatibilityFlags?.brotli_content_encoding !== false);
}

function responseContent(response: Response): Content {
  if (!(response instanceof Response)) throw wrongType('response', 'a Response', response);
  const { status } = response;
  if (status < 200 || status === 206) throw invalidArgument('response', 'whole and final', `status ${status}`);
  const content = contentOf(response, 'response');
  if (isDecodedOnReading(content.headers.get('content-encoding'))) {
    content.headers.delete('content-encoding');
    content.headers.delete('content-length');
  }
  return content;
}

/**
 * Drops the headers that no longer describe the body. `rename` gives each header that describes the plaintext its new
 * name, or false to drop it.
 */
function rewriteHeaders(original: Headers, rename: (name: string) => string | false): Headers {
  const headers = new Headers();
  original.forEach((value, name) => {
    const kept = CARRIED_HEADERS.test(name) ? rename(name) : !BYTE_HEADERS.test(name) && name;
    if (kept) headers.append(kept, value);
  });
  return headers;
}

function declaredLength(headers: Headers): number | undefined {
  const text = headers.get('content-length') ?? '';
  return /^\d{1,15}$/.test(text) ? Number(text) : undefined;
}

function withLength(headers: Headers, body: ReadableStream, length: number): Content {
  headers.set('content-length', `${length}`);
  return { headers, body: streamOfLength(body, length) };
}

function encrypt(plain: Content, mayHaveBody: boolean, key: Key, options: StreamOptions | undefined): Content {
  const cipher = encryptStream(key, options);
  const headers = rewriteHeaders(plain.headers, (name) => CARRIED_PREFIX + name);
  if (!plain.body && !mayHaveBody) {
    // The key and options have been checked all the same.
    void cipher.readable.cancel();
    return { headers, body: null };
  }

  headers.set('content-type', 'application/octet-stream');
  const body = (plain.body ?? new Blob([]).stream()).pipeThrough(cipher);
  const plainLength = plain.body ? declaredLength(plain.headers) : 0;
  return plainLength === undefined
    ? { headers, body }
    : withLength(headers, body, encryptedLength(plainLength, options));
}

function decrypt(encrypted: Content, key: Key, options: StreamOptions | undefined): Content {
  const length = declaredLength(encrypted.headers);
  if (!encrypted.body || (length ?? Infinity) < HEADER_BYTES + OVERHEAD_BYTES) {
    throw new SaltworksError('TRUNCATED', 'there is no body to decrypt, or it is too short to hold a final frame');
  }
  const uncarry = (name: string) => name.startsWith(CARRIED_PREFIX) && name.slice(CARRIED_PREFIX.length);
  const headers = rewriteHeaders(encrypted.headers, uncarry);
  const body = encrypted.body.pipeThrough(decryptStream(key, options));
  return length === undefined ? { headers, body } : withLength(headers, body, decryptedLength(length, options));
}

function requestWith(request: Request, content: Content): Request {
  // Outside Workers, as in a unit test on Node, a stream is refused as a body without `duplex`.
  const init = { ...content, duplex: 'half' };
  return new Request(request, init);
}

function responseWith({ status, statusText }: Response, { headers, body }: Content): Response {
  // Whatever Content-Encoding is left describes the bytes as they are: they must not be encoded again.
  const init = { status, statusText, headers, encodeBody: headers.has('content-encoding') ? 'manual' : 'automatic' };
  return new Response(body, init);
}

/**
 * Returns `request` with its body encrypted as it streams. The URL and headers are neither hidden nor authenticated.
 * A missing body is encrypted as an empty one, except for GET and HEAD, which stay without.
 */
export function encryptRequest(request: Request, key: Key, options?: StreamOptions): Request {
  if (arguments.length > 3) refuseIgnored(arguments, 3);
  const content = requestContent(request);
  return requestWith(request, encrypt(content, !BODILESS_METHODS.includes(request.method), key, options));
}

/**
 * Returns `request` with its body decrypted as it streams. Reading it errors if it was cut or changed.
 *
 * @throws `TRUNCATED` if there is no body.
 */
export function decryptRequest(request: Request, key: Key, options?: StreamOptions): Request {
  if (arguments.length > 3) refuseIgnored(arguments, 3);
  return requestWith(request, decrypt(requestContent(request), key, options));
}

/** Like {@link encryptRequest}. Statuses 204, 205 and 304 stay without a body. */
export function encryptResponse(response: Response, key: Key, options?: StreamOptions): Response {
  if (arguments.length > 3) refuseIgnored(arguments, 3);
  const content = responseContent(response);
  return responseWith(response, encrypt(content, !BODILESS_STATUSES.includes(response.status), key, options));
}

/** Like {@link decryptRequest}. */
export function decryptResponse(response: Response, key: Key, options?: StreamOptions): Response {
  if (arguments.length > 3) refuseIgnored(arguments, 3);
  return responseWith(response, decrypt(responseContent(response), key, options));
}
