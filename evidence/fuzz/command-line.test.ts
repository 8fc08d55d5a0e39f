import fc from 'fast-check';
import { test } from 'vitest';
import { libsodium, seededBytes } from '#testing';
import { readText } from '../../apps/cli/src/key-files.ts';
import { parseKeyJson } from '../../apps/cli/src/key-json.ts';
import { openRecords } from '../../apps/cli/src/records.ts';
import { parseSealedText } from '../../apps/cli/src/sealed-text.ts';
import { fuzz, orRefusal, Refusal } from './fuzz.ts';
import { bytesAround, splitAt, splits, textAround } from './mutations.ts';

test("crypto-box's records give what libsodium opens, however the bytes are split", () => {
  const key = seededBytes(32, 'key');
  const record = fc.tuple(fc.nat(40), fc.constantFrom('&', '')).map(([length, mark]) => {
    const nonce = seededBytes(24, length);
    const box = libsodium.crypto_secretbox_easy(seededBytes(length, 'text'), nonce, key);
    return Buffer.concat(
      [nonce, box].flatMap((bytes) => [Buffer.from(`${mark}${bytes.length}:`), bytes, Buffer.from(',')]),
    );
  });
  const valid = fc.array(record, { minLength: 1, maxLength: 3 }).map((records) => Buffer.concat(records));

  /** Reads the whole input at once. Any exception is a refusal. */
  function opened(input) {
    let rest = Buffer.from(input);
    function netstring() {
      const [prefix, length] = /^&?(\d+):/.exec(rest.toString('latin1', 0, 9));
      const end = prefix.length + Number(length);
      if (rest[end] !== 0x2c) throw new Error('no netstring');
      const bytes = rest.subarray(prefix.length, end);
      rest = rest.subarray(end + 1);
      return bytes;
    }
    const messages = [];
    while (rest.length > 0) {
      const nonce = netstring();
      if (nonce.length === 0) break;
      messages.push(libsodium.crypto_secretbox_open_easy(netstring(), nonce, key));
    }
    return messages;
  }

  return fuzz({
    runs: 1500,
    inputs: fc.tuple(bytesAround(valid, [...'&:,09-', '&0:,', '24:', '1048576:', '1048577:', '99999999999']), splits),
    async parse([input, places]) {
      const messages = [];
      for await (const message of openRecords(splitAt(input, places), key)) messages.push(message);
      return messages;
    },
    expected: ([input], { code }) =>
      orRefusal(() => opened(input), ['TRUNCATED', 'AUTHENTICATION_FAILED'].includes(code) ? code : undefined),
    maxBytes: ([input]) => 1024 + 4 * input.length,
  });
});

const JSON_TOKENS = [
  ...'{}[]":,\\ \n',
  '"key"',
  '"key":"a",',
  '"key_id":1,',
  '"k\\u0065y":"",',
  '"__proto__":0,',
  '\\"',
];
const STRING = String.raw`"(?:[^"\\\0-\x1f]|\\["\\/bfnrt]|\\u[\dA-Fa-f]{4})*"`;
const SCALAR = String.raw`${STRING}|true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?`;
const MEMBER = String.raw`[ \t\r\n]*(${STRING})[ \t\r\n]*:[ \t\r\n]*(${SCALAR})[ \t\r\n]*`;

/** RFC 8259's grammar for a flat object, and the README's rules for its fields. */
function fieldsOf(text, name, others) {
  if (!new RegExp(`^\\{${MEMBER}(?:,${MEMBER})*\\}$`).test(text.trim())) return undefined;
  const members = [
    ...text
      .trim()
      .slice(1)
      .matchAll(new RegExp(`${MEMBER}[,}]`, 'gy')),
  ];
  const fields = new Map(members.map(([, field, value]) => [JSON.parse(field), JSON.parse(value)]));
  const [value, keyId = ''] = [fields.get(name), fields.get('key_id')];
  const areKnown = [...fields.keys()].every((field) => [name, 'key_id', ...others].includes(field));
  const areStrings = typeof value === 'string' && typeof keyId === 'string';
  return fields.size === members.length && areKnown && areStrings ? { value, keyId: keyId.trim() } : undefined;
}

test('key JSON is read only if it is one flat object with known fields, each once', () => {
  const text = fc.oneof(fc.string(), fc.constantFrom('","key":"', '\\', '"key":'));
  const valid = fc
    .tuple(fc.record({ key_id: text, title: text, key: text, id: fc.nat() }, { requiredKeys: ['key'] }), fc.nat(2))
    .map(([fields, indent]) => JSON.stringify(fields, null, indent));
  return fuzz({
    runs: 2000,
    inputs: textAround(valid, JSON_TOKENS),
    parse: parseKeyJson,
    expected(json) {
      const fields = fieldsOf(json, 'key', ['id', 'url', 'title', 'created_at']);
      return fields ? { key: fields.value, keyId: fields.keyId } : new Refusal();
    },
    maxBytes: () => 0,
  });
});

test('a sealed box is read from base64 of any kind, bare or in JSON', () => {
  const base64 = fc
    .tuple(fc.uint8Array({ maxLength: 60 }), fc.constantFrom(1, 3, 5, 7))
    .map(([bytes, variant]) => libsodium.to_base64(bytes, variant));
  const valid = fc.oneof(
    base64,
    base64.map((value) => JSON.stringify({ encrypted_value: value, key_id: '1' })),
  );
  return fuzz({
    runs: 1500,
    inputs: textAround(valid, [...JSON_TOKENS, ...'=+/-_A']),
    parse: parseSealedText,
    expected(text) {
      const value = text.includes('{') ? fieldsOf(text, 'encrypted_value', [])?.value : text;
      const digits = value?.replace(/\s/g, '').replace(/={1,2}$/, '');
      if (digits === '') return new Refusal('Failure');
      const bytes = Buffer.from(digits ?? '', 'base64');
      const spellings = [bytes.toString('base64').replaceAll('=', ''), bytes.toString('base64url')];
      return spellings.includes(digits) ? Uint8Array.from(bytes) : new Refusal();
    },
    maxBytes: (text) => 8 * text.length,
  });
});

test('a text file gives text that, written again, is that file', () => {
  const encodings = [
    (text) => Buffer.from(text),
    (text) => Buffer.from(text, 'utf16le'),
    (text) => Buffer.from(text, 'utf16le').swap16(),
  ];
  const valid = fc
    .tuple(fc.constantFrom('\ufeff', 'p'), fc.string({ unit: 'grapheme' }), fc.constantFrom(...encodings))
    .map(([start, text, encode]) => encode(start + text));
  return fuzz({
    runs: 1500,
    inputs: bytesAround(valid, ['\0', '\0\0', '\xff\xfe', '\xfe\xff', '\xd8', '\r\n']),
    parse: readText,
    expected(file, text) {
      const isFile = (written) => encodings.some((encode) => encode(written).equals(file));
      const isRight = typeof text === 'string' && !text.includes('\0') && (isFile(text) || isFile(`\ufeff${text}`));
      const plain = Buffer.from(file).toString();
      if (isRight) return text;
      return /[\0\ufffd]/.test(plain) ? new Refusal('Failure') : plain;
    },
    maxBytes: () => 0,
  });
});
