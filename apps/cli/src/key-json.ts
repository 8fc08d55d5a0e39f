// The JSON on either side of a GitHub secret: the public key that the API gives, and the sealed value that it takes.
import { inspectKey } from '@saltworks/keys/internal';
import { SaltworksError } from 'saltworks/core';

/** A string and, if it names a field, its colon. In valid JSON, matching from the start keeps in step with the quotes. */
const STRING = /("(?:[^"\\]|\\.)*")(\s*:)?/g;

const refusal = (cause: string): SaltworksError => new SaltworksError('INVALID_ENCODING', `the JSON ${cause}`);

/** Base64 and hex have no brace, so JSON with stray text before it is still reported as JSON. */
export const looksLikeJson = (text: string): boolean => text.includes('{');

function parseFlatObject(text: string): Record<string, unknown> {
  let parsed: unknown;
  try {
    parsed = JSON.parse(text.trim());
  } catch {
    // The parser's own message quotes the input.
    throw refusal(
      'is malformed: give one whole object and nothing else, with double quotes and no comment or trailing comma',
    );
  }
  const isNested = (value: unknown): value is object => typeof value === 'object' && value !== null;
  if (!isNested(parsed) || Array.isArray(parsed) || Object.values(parsed).some(isNested)) {
    throw refusal('must be an object with no list or object inside');
  }
  return parsed as Record<string, unknown>;
}

/** Reads the names, still in their quotes, from the text, because `JSON.parse` silently keeps the last of two. */
const namesIn = (text: string): string[] =>
  [...text.matchAll(STRING)].flatMap(([, literal, colon]) => (colon ? literal : []));

function checkNames(text: string, known: string[]): void {
  const seen = new Set<string>();
  for (const literal of namesIn(text)) {
    const name: string = JSON.parse(literal);
    if (!known.includes(name)) {
      const shown = /^[a-z_ -]{1,24}$/i.test(name) ? ` "${name}"` : '';
      throw refusal(`has an unknown field${shown}; it may have ${known.join(', ')}`);
    }
    if (seen.has(name)) throw refusal(`has the field "${name}" twice`);
    seen.add(name);
  }
}

function parseValueAndKeyId(text: string, name: string, ignored: string[]): { value: string; keyId: string } {
  const { [name]: value, key_id: keyId = '' } = parseFlatObject(text);
  checkNames(text, [name, 'key_id', ...ignored]);
  if (value === undefined) throw refusal(`has no field "${name}"`);
  if (typeof value !== 'string') throw refusal(`field "${name}" must be a string`);
  if (typeof keyId !== 'string') throw refusal('field "key_id" must be a string: put it in double quotes');
  return { value, keyId: keyId.trim() };
}

/** Whether `text` is meant as GitHub's reply, however damaged. Beside the field "key", no other field may choose the key. */
export function isKeyJson(text: string): boolean {
  const { format, algorithm } = inspectKey(text);
  if (format !== 'json') return format === 'text' && looksLikeJson(text);
  const names = namesIn(text);
  return names.includes('"key"') || !(algorithm || names.includes('"kty"'));
}

/** Reads GitHub's reply to a request for a public key. `keyId` is empty if there is none. */
export function parseKeyJson(text: string): { key: string; keyId: string } {
  const { value, keyId } = parseValueAndKeyId(text, 'key', ['id', 'url', 'title', 'created_at']);
  return { key: value, keyId };
}

export function formatSealedJson(base64: string, keyId: string): string {
  return JSON.stringify({ encrypted_value: base64, key_id: keyId });
}

/** Returns the base64 inside what {@link formatSealedJson} wrote. */
export function parseSealedJson(text: string): string {
  return parseValueAndKeyId(text, 'encrypted_value', []).value;
}
