import { type ClaimedKernel, copyBytes } from '../kernel.ts';
import { absorbThrough } from '../poly1305/feed.ts';
import { MAC_BLOCK, BLOCK_BYTES as TAG_BYTES } from '../poly1305/layout.ts';
import { releaseAfter, setUp, xorThrough } from '../stream/driver.ts';
import { BATCH_BYTES, INPUT, OUTPUT, WINDOW_BYTES } from '../stream/layout.ts';
import { CLAIMED_TAG, FRAMING, FRAMING_BYTES, type StreamPoly1305Exports } from './layout.ts';

/** How a construction joins cipher and MAC. In all of them the first 32 bytes of keystream are the Poly1305 key. */
export interface Framing {
  /** Where in the keystream the message starts: from 32 to a batch. */
  readonly skip: number;
  /** What the tag covers before the ciphertext. */
  readonly prefix: readonly Uint8Array[];
  /** What it covers after. This is read last, so it must not be memory that the caller can overlap. */
  readonly suffix?: Uint8Array;
}

/** A stream cipher with Poly1305, under the contract of an `AuthenticatedCipher`. */
export interface StreamPoly1305 {
  seal(
    ciphertext: Uint8Array,
    tag: Uint8Array,
    message: Uint8Array,
    nonce: Uint8Array,
    key: Uint8Array,
    framing: Framing,
  ): void;
  open(
    message: Uint8Array,
    ciphertext: Uint8Array,
    tag: Uint8Array,
    nonce: Uint8Array,
    key: Uint8Array,
    framing: Framing,
    verifyFirst: boolean,
  ): boolean;
}

type FusedKernel = ClaimedKernel<StreamPoly1305Exports>;

/**
 * Leaves at `MAC_BLOCK` the tag of the ciphertext, which is in the `side` INPUT or OUTPUT of the window. Given `out`,
 * it writes `input` XOR the keystream there in the same pass.
 */
function authenticate(
  kernel: FusedKernel,
  out: Uint8Array | undefined,
  input: Uint8Array,
  side: number,
  { skip, prefix, suffix }: Framing,
): void {
  const { bytes } = kernel;
  for (let done = 0, start = skip; start > 0 || done < input.length; done += WINDOW_BYTES - start, start = 0) {
    const length = Math.min(input.length - done, WINDOW_BYTES - start);
    const end = start + length;
    copyBytes(bytes, INPUT + start, input, done, length);
    if (start > 0) {
      // The input before `start` is zeros, so the output begins with bare keystream.
      kernel.xor(0, Math.min(end, BATCH_BYTES));
      kernel.startMac(OUTPUT);
      for (let index = 0; index < prefix.length; index++) absorbThrough(kernel, prefix[index], FRAMING, FRAMING_BYTES);
    }
    if (out) {
      kernel.xorAndAbsorb(start > 0 ? BATCH_BYTES : 0, end, side + start, side + end);
      copyBytes(out, done, bytes, OUTPUT + start, length);
    } else {
      kernel.absorb(side + start, side + end);
    }
  }
  if (suffix) absorbThrough(kernel, suffix, FRAMING, FRAMING_BYTES);
  kernel.finishMac();
}

function tagMatches({ bytes }: FusedKernel): boolean {
  let difference = 0;
  for (let index = 0; index < TAG_BYTES; index++) difference |= bytes[MAC_BLOCK + index] ^ bytes[CLAIMED_TAG + index];
  return difference === 0;
}

export function streamPoly1305(claimKernel: () => FusedKernel, counter: number): StreamPoly1305 {
  return {
    seal(ciphertext, tag, message, nonce, key, framing) {
      const kernel = claimKernel();
      try {
        setUp(kernel, counter, nonce, key);
        authenticate(kernel, ciphertext, message, OUTPUT, framing);
        copyBytes(tag, 0, kernel.bytes, MAC_BLOCK, TAG_BYTES);
      } finally {
        releaseAfter(kernel, framing.skip + message.length);
      }
    },

    open(message, ciphertext, tag, nonce, key, framing, verifyFirst) {
      const kernel = claimKernel();
      try {
        setUp(kernel, counter, nonce, key);
        kernel.bytes.set(tag, CLAIMED_TAG);
        authenticate(kernel, verifyFirst ? undefined : message, ciphertext, INPUT, framing);
        if (!tagMatches(kernel)) return false;
        if (verifyFirst) {
          // Rewind, rather than read again a key and nonce that another thread may have changed since they verified.
          kernel.bytes.fill(0, counter, counter + (nonce.length === 12 ? 4 : 8));
          xorThrough(kernel, message, ciphertext, framing.skip);
        }
        return true;
      } finally {
        releaseAfter(kernel, framing.skip + ciphertext.length);
      }
    },
  };
}
