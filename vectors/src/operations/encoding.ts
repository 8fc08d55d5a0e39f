import * as encoding from '@saltworks/encoding';
import type { Operations } from '../operation.ts';

/** By libsodium's `sodium_base64_VARIANT_` numbers. */
const VARIANTS = { 1: 'standard', 3: 'standard-unpadded', 5: 'url', 7: 'url-unpadded' } as const;
const variantOf = (variant: number) => VARIANTS[variant as keyof typeof VARIANTS];

export const operations: Operations = {
  sodium_bin2hex: ({ bin }) => encoding.toHex(bin),
  sodium_hex2bin: (_bytes, _numbers, { str, ignore }) => encoding.fromHex(str, { ignore }),
  sodium_bin2base64: ({ bin }, { variant }) => encoding.toBase64(bin, { variant: variantOf(variant) }),
  sodium_base642bin: (_bytes, { variant }, { str, ignore }) =>
    encoding.fromBase64(str, { variant: variantOf(variant), ignore }),
  'encoding.toBase32': ({ bin }) => encoding.toBase32(bin),
  'encoding.fromBase32': (_bytes, _numbers, { str }) => encoding.fromBase32(str),
  'encoding.encodeUtf8': (_bytes, _numbers, { str }) => encoding.encodeUtf8(str),
  'encoding.decodeUtf8': ({ bin }) => encoding.decodeUtf8(bin),
  'encoding.parseKey': ({ file }, { length }, { str }) => encoding.parseKey(file ?? str, length),
};
