// The `cipher` option, and its number in IANA's registry (RFC 9180, section 7.3).
import { type Aead, chacha20poly1305 } from '@saltworks/aead';
import { invalidArgument, wrongType } from '@saltworks/core/internal';

export const KEY_BYTES = 32;
export const NONCE_BYTES = 12;
export const TAG_BYTES = 16;

const AES_256_GCM = 2;
const CHACHA20_POLY1305 = 3;

type AnyAead = Aead<string, number, number, number>;

export interface NumberedCipher extends Pick<AnyAead, 'seal' | 'open'> {
  id: number;
}

/**
 * Knows a cipher by the tag that it gives an empty message under a key and nonce of zeros. Comparing objects would put
 * AES in every bundle, and would refuse the ciphers of a second copy of the package, such as its CommonJS build.
 */
function identify(seal: AnyAead['seal']): number | undefined {
  const tag = seal('', new Uint8Array(NONCE_BYTES), new Uint8Array(KEY_BYTES));
  const start = (tag[0] << 24) | (tag[1] << 16) | (tag[2] << 8) | tag[3];
  return start === 0x530f8afb ? AES_256_GCM : start === 0x4eb972c9 ? CHACHA20_POLY1305 : undefined;
}

export function cipherArgument(cipher: unknown = chacha20poly1305): NumberedCipher {
  const { seal, open, NONCE_BYTES: nonceBytes } = Object(cipher) as AnyAead;
  const isAead = typeof seal === 'function' && typeof open === 'function';
  const id = cipher === chacha20poly1305 ? CHACHA20_POLY1305 : isAead && nonceBytes === NONCE_BYTES && identify(seal);
  if (id) return { id, seal, open };
  const needed = 'aead.chacha20poly1305 or aead.aes256gcm';
  throw isAead
    ? invalidArgument('cipher', needed, 'a cipher that HPKE does not have')
    : wrongType('cipher', needed, cipher);
}
