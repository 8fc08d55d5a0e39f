import { core, encoding, sign } from 'saltworks';
import { configuredKey, type Environment } from './environment.ts';
import { refusal } from './refusal.ts';

const MAX_BODY_BYTES = 1024 * 1024;
const MAX_SKEW_SECONDS = 5 * 60;

const SIGNATURE = /^[0-9a-f]{128}$/i;
/** Unix seconds. The fixed width marks where the timestamp ends and the body starts in what is signed. */
const TIMESTAMP = /^\d{10}$/;

/** Counts what arrives, since a sender need not declare a length. Undefined if there is too much. */
async function readLimited(body: ReadableStream<Uint8Array> | null): Promise<Uint8Array | undefined> {
  const bytes = new Uint8Array(MAX_BODY_BYTES);
  let length = 0;
  for await (const piece of body ?? []) {
    if (length + piece.length > bytes.length) return undefined;
    bytes.set(piece, length);
    length += piece.length;
  }
  return bytes.subarray(0, length);
}

export async function handleWebhook(request: Request, environment: Environment): Promise<Response> {
  const publicKey = configuredKey(environment, 'WEBHOOK_PUBLIC_KEY');
  if (request.method !== 'POST') return refusal(405, 'use POST', { allow: 'POST' });

  const signature = request.headers.get('x-signature-ed25519') ?? '';
  const timestamp = request.headers.get('x-signature-timestamp') ?? '';
  if (!SIGNATURE.test(signature)) return refusal(401, 'X-Signature-Ed25519 must be 128 hex digits');
  if (!TIMESTAMP.test(timestamp) || Math.abs(Date.now() / 1000 - Number(timestamp)) > MAX_SKEW_SECONDS) {
    return refusal(401, `X-Signature-Timestamp must be within ${MAX_SKEW_SECONDS} seconds of now`);
  }

  const body = await readLimited(request.body);
  if (!body) return refusal(413, `the body must be at most ${MAX_BODY_BYTES} bytes`);

  // Verify the bytes as they came: JSON that was parsed and printed again is another message.
  const signed = core.concat(encoding.encodeUtf8(timestamp), body);
  if (!sign.verify(encoding.fromHex(signature), signed, publicKey)) return refusal(401, 'the signature is wrong');

  // `body` is authentic from here on: parse it and act on it.
  return new Response(null, { status: 204 });
}
