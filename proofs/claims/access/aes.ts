// What the drivers in primitives' aes folder ask of their kernels.
import * as aegis from '../../../packages/foundation/primitives/src/aes/aegis/layout.ts';
import * as gcm from '../../../packages/foundation/primitives/src/aes/aes256gcm/layout.ts';
import * as ip from '../../../packages/foundation/primitives/src/aes/ipcrypt/layout.ts';
import { type Linear, plus } from '../../kinds/linear.ts';
import { at, type Call, type Calls, type Contract, SECRET, type Span } from './contract.ts';

const xorOfBlocks = (to: Linear, left: Linear, right: Linear): Call => ({
  with: [to, left, right],
  reads: [at(left, 16), at(right, 16)],
  writes: [at(to, 16)],
});

/** The driver wipes a step more than the longest input, or than the warm-up. */
function aegisContract(stepBytes: number, stateBlocks: number, warmUpBytes: number): Contract {
  const { K0, STATE, WINDOW, WINDOW_BYTES } = aegis;
  const wipedAfter = (length: Linear): Span[] => [[0, plus(WINDOW + stepBytes, length)]];
  const lastBlock = WINDOW + warmUpBytes - 16;
  return {
    scratch: [0, aegis.MEMORY_BYTES],
    exports: {
      xor: ({ any }) => ({
        ...xorOfBlocks(any(K0, lastBlock), any(0, lastBlock), any(0, lastBlock)),
        wiped: wipedAfter(warmUpBytes),
      }),
      crypt({ any }) {
        const length = any(1, WINDOW_BYTES);
        return {
          with: [WINDOW, plus(WINDOW, length), SECRET],
          writes: [at(STATE, 16 * stateBlocks), at(WINDOW, length, stepBytes)],
          wiped: wipedAfter(length),
        };
      },
    },
  };
}

export const AEGIS_128L: Contract = aegisContract(32, 8, 320);
export const AEGIS_256: Contract = aegisContract(16, 6, 256);

const { KEY: ROUND_KEYS, NONCE, HASH, HASH_TABLES } = gcm.REGIONS;
const gcmWipes = (length: Linear): Span[] => [[0, plus(gcm.WINDOW + gcm.BATCH_BYTES, length)]];
const gcmXor = (from: number, length: Linear, wiped: Span[]): Call => ({
  with: [from, plus(from, length), SECRET],
  reads: [ROUND_KEYS, NONCE],
  writes: [at(from, length, gcm.BATCH_BYTES)],
  wiped,
});

export const AES_256_GCM: Contract = {
  scratch: [0, gcm.MEMORY_BYTES],
  exports: {
    expandKey: () => ({ with: [], writes: [ROUND_KEYS], wiped: gcmWipes(0) }),
    xor: [
      () => gcmXor(gcm.HASH_KEY, 16, gcmWipes(0)),
      () => gcmXor(gcm.TAG_MASK, 16, gcmWipes(0)),
      ({ any }) => {
        const length = any(1, gcm.WINDOW_BYTES);
        return gcmXor(gcm.WINDOW, length, gcmWipes(length));
      },
    ],
    absorb({ any }) {
      const length = any(1, gcm.WINDOW_BYTES);
      return {
        with: [gcm.WINDOW, plus(gcm.WINDOW, length)],
        reads: [at(gcm.HASH_KEY, 16), at(gcm.WINDOW, length, 16)],
        writes: [HASH, HASH_TABLES],
        wiped: gcmWipes(0),
      };
    },
  },
};

const { KEYS, BLOCKS, TWEAK } = ip.REGIONS;
const onPair =
  (...writes: Span[]): Calls =>
  () => ({ with: [], reads: [KEYS, TWEAK], writes });

export const IPCRYPT: Contract = {
  scratch: [0, ip.MEMORY_BYTES],
  exports: {
    xor: ({ any }) => xorOfBlocks(any(ip.BLOCKS, ip.ADDRESS), any(ip.BLOCKS, ip.ZEROS), any(ip.BLOCKS, ip.ZEROS)),
    expandKeys: onPair(KEYS),
    expandAndEncrypt: onPair(KEYS, BLOCKS),
    encrypt: onPair(BLOCKS),
    decrypt: onPair(BLOCKS),
  },
};
