import type { Secret } from '@saltworks/core';
import { isBytes, isSecret } from '@saltworks/core/internal';
import { toBase64, toHex } from '@saltworks/encoding';
import { to_string } from './text.ts';

export const FORMATS: readonly string[] = ['uint8array', 'text', 'hex', 'base64'];

export function checkFormat(format: unknown): void {
  if (typeof format !== 'string') throw new TypeError('When defined, the output format must be a string');
  if (!FORMATS.includes(format)) throw new Error(`${format} is not a supported output format`);
}

function formatBytes(bytes: Uint8Array, format: unknown): Uint8Array | string {
  if (!format || format === 'uint8array') return bytes;
  try {
    if (format === 'text') return to_string(bytes);
    return format === 'hex' ? toHex(bytes) : toBase64(bytes, { variant: 'url-unpadded' });
  } finally {
    bytes.fill(0);
  }
}

/** Puts the bytes in `result`, or in its fields, into `format`. A Secret is exposed and destroyed. */
export function formatResult(result: unknown, format: unknown): unknown {
  if (typeof result !== 'object' || (!format && result instanceof Uint8Array)) return result;
  if (isBytes(result)) return formatBytes(result, format);
  if (isSecret(result)) {
    const secret = result as unknown as Secret;
    const exposed = secret.expose();
    secret.destroy();
    return formatBytes(exposed, format);
  }
  const fields = result as Record<string, unknown>;
  for (const name of Object.keys(fields)) fields[name] = formatResult(fields[name], format);
  return fields;
}
