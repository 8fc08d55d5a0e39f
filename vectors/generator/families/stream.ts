import { type Family, vector, verdict, wrongSizes } from '../cases.ts';
import { around, WINDOW_BYTES } from '../inputs.ts';
import { accepted, call, sized } from '../libsodium.ts';

const NONCE_BYTES = { salsa20: 8, xsalsa20: 24, chacha20: 8, chacha20_ietf: 12, xchacha20: 24 };
const CARRY = 2 ** 32;
const WINDOW_BLOCKS = WINDOW_BYTES / 64;

export const cases: Family = function* (random) {
  for (const [form, nonceBytes] of Object.entries(NONCE_BYTES)) {
    const fn = `crypto_stream_${form}`;
    const shortCounter = nonceBytes === 12;
    const xor = (length: number, ic: number) => {
      const [m, n, k] = [random(length), random(nonceBytes), random(32)];
      const answer = call(`${fn}_xor_ic`, { output: length }, ...sized(m), n, shortCounter ? ic : BigInt(ic), k);
      return vector(`${fn}_xor_ic`, { m, n, ic, k }, accepted(answer));
    };

    for (const clen of [0, 1, 64, 257, WINDOW_BYTES + 1]) {
      const [n, k] = [random(nonceBytes), random(32)];
      yield vector(fn, { clen, n, k }, accepted(call(fn, { output: clen }, BigInt(clen), n, k)));
    }
    for (const length of around(0, 64, 128, 192, 256, 512, WINDOW_BYTES, 2 * WINDOW_BYTES)) yield xor(length, 0);
    for (const ic of [1, 2 ** 16 - 2, 2 ** 31 - 2, CARRY - 9]) yield xor(9 * 64, ic);
    yield* wrongSizes(fn, { clen: 1, n: random(nonceBytes), k: random(32) }, 'n', 'k');
    if (shortCounter) {
      // libsodium aborts the process here, so there is no verdict to ask for.
      const args = { m: random(65), n: random(nonceBytes), ic: CARRY - 1, k: random(32) };
      yield verdict(`${fn}_xor_ic`, args, false, 'LIMIT_EXCEEDED', 'the counter would overflow');
      continue;
    }

    // The carry falls in each lane of a batch of four blocks, between batches, and between windows.
    for (const blocksBefore of [0, 1, 2, 3, 4, 5]) yield xor(9 * 64 + 1, CARRY - blocksBefore);
    for (const blocksBefore of around(WINDOW_BLOCKS)) yield xor(WINDOW_BYTES + 200, CARRY - blocksBefore);
    yield xor(300, 2 ** 52 - 2);
  }

  for (const fn of ['crypto_core_hsalsa20', 'crypto_core_hchacha20']) {
    for (const c of [null, random(16), null]) {
      const [input, k] = [random(16), random(32)];
      yield vector(fn, { in: input, k, c }, accepted(call(fn, { output: 32 }, input, k, c)));
    }
  }
};
