export { type Base32Options, type Base32Variant, fromBase32, toBase32 } from './base32.ts';
export { type Base64Options, type Base64Variant, fromBase64, toBase64 } from './base64.ts';
export { fromHex, toHex } from './hex.ts';
export { parseKey } from './parse-key.ts';
export type { DecodeOptions } from './radix.ts';
export { decodeUtf8, encodeUtf8 } from './utf8.ts';
