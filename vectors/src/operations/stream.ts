import { chacha20 } from '@saltworks/primitives/chacha20';
import { salsa20 } from '@saltworks/primitives/salsa20';
import { type Operations, written } from '../operation.ts';

type Cipher = typeof salsa20 | typeof chacha20;

/** The nonce's length chooses among a cipher's forms. */
function stream(form: string, cipher: Cipher): Operations {
  return {
    [`crypto_stream_${form}`]: ({ n, k }, { clen }) => written(clen, (out) => cipher.xor(out, undefined, n, k)),
    [`crypto_stream_${form}_xor_ic`]: ({ m, n, k }, { ic }) =>
      written(m.length, (out) => cipher.xor(out, m, n, k, ic % 2 ** 32, Math.floor(ic / 2 ** 32))),
  };
}

export const operations: Operations = {
  ...stream('salsa20', salsa20),
  ...stream('xsalsa20', salsa20),
  ...stream('chacha20', chacha20),
  ...stream('chacha20_ietf', chacha20),
  ...stream('xchacha20', chacha20),
  crypto_core_hsalsa20: ({ in: input, k, c }) => written(32, (out) => salsa20.subkey(out, input, k, c)),
  crypto_core_hchacha20: ({ in: input, k, c }) => written(32, (out) => chacha20.subkey(out, input, k, c)),
};
