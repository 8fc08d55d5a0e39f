import { fromBase64 } from 'saltworks/encoding';
import { Failure } from './failure.ts';
import { looksLikeJson, parseSealedJson } from './key-json.ts';

/** Reads either output of `seal`. The base64 may be of any kind, and wrapped. */
export function parseSealedText(text: string): Uint8Array {
  const base64 = looksLikeJson(text) ? parseSealedJson(text) : text;
  const digits = base64.replace(/\s/g, '').replace(/==?$/, '');
  if (!digits) throw new Failure('the sealed box is empty');
  return fromBase64(digits, { variant: /[-_]/.test(digits) ? 'url-unpadded' : 'standard-unpadded' });
}
