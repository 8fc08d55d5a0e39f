import { chacha20, chacha20Ietf, hchacha20, hsalsa20, salsa20, xchacha20, xsalsa20 } from '@saltworks/hazmat';
import type { Operations } from '../operation.ts';

function stream(form: string, cipher: typeof salsa20 | typeof chacha20Ietf | typeof xsalsa20): Operations {
  return {
    [`crypto_stream_${form}`]: ({ n, k }, { clen }) => cipher.keystream(clen, n, k),
    [`crypto_stream_${form}_xor_ic`]: ({ m, n, k }, { ic }) => cipher.xor(m, n, k, { counter: ic }),
  };
}

export const operations: Operations = {
  ...stream('salsa20', salsa20),
  ...stream('xsalsa20', xsalsa20),
  ...stream('chacha20', chacha20),
  ...stream('chacha20_ietf', chacha20Ietf),
  ...stream('xchacha20', xchacha20),
  crypto_core_hsalsa20: ({ in: input, k, c }) => hsalsa20(input, k, c),
  crypto_core_hchacha20: ({ in: input, k, c }) => hchacha20(input, k, c),
};
