// HMAC (RFC 2104) over either SHA-2 function. Each hash exports its own, so that neither brings in the other's kernel.
import { absorb, createHashState, type HashState, hashParts, releaseAfter } from '../block-hash/driver.ts';
import { INPUT, STATE } from '../block-hash/layout.ts';
import { copyBytes } from '../kernel.ts';
import type { Sha2 } from '../sha2/block-hash.ts';

const INNER_PAD = 0x36;
const OUTER_PAD = 0x5c;

/** Returns a key of at most one block: `key` itself, or its digest, which the caller wipes. */
function shorten(hash: Sha2, key: Uint8Array): Uint8Array {
  if (key.length <= hash.blockBytes) return key;
  const digest = new Uint8Array(hash.blockBytes / 2);
  hashParts(hash, digest, [key]);
  return digest;
}

function writeKeyBlock(hash: Sha2, target: Uint8Array, at: number, shortKey: Uint8Array, pad: number): void {
  target.fill(pad, at, at + hash.blockBytes);
  for (let index = 0; index < shortKey.length; index++) target[at + index] = shortKey[index] ^ pad;
}

export function hmac(hash: Sha2, out: Uint8Array, parts: readonly Uint8Array[], key: Uint8Array): void {
  const { blockBytes } = hash;
  const digestBytes = blockBytes / 2;
  let length = digestBytes;
  for (let index = 0; index < parts.length; index++) length += parts[index].length;
  const shortKey = shorten(hash, key);
  const kernel = hash.claimKernel();
  const { bytes } = kernel;
  try {
    hash.start(bytes, digestBytes);
    writeKeyBlock(hash, bytes, INPUT, shortKey, INNER_PAD);
    absorb(hash, kernel, 0, blockBytes, parts, true);

    bytes.copyWithin(INPUT + blockBytes, STATE, STATE + digestBytes);
    hash.start(bytes, digestBytes);
    writeKeyBlock(hash, bytes, INPUT, shortKey, OUTER_PAD);
    hash.compress(kernel, blockBytes + digestBytes, 0, true);
    copyBytes(out, 0, bytes, STATE, out.length);
  } finally {
    releaseAfter(kernel, length);
    if (shortKey !== key) shortKey.fill(0);
  }
}

export function createHmac(hash: Sha2, key: Uint8Array): HashState {
  const shortKey = shorten(hash, key);
  const keyBlock = new Uint8Array(hash.blockBytes);
  const innerDigest = new Uint8Array(hash.blockBytes / 2);
  const inner = createHashState(hash, innerDigest.length);
  writeKeyBlock(hash, keyBlock, 0, shortKey, INNER_PAD);
  inner.update(keyBlock);
  writeKeyBlock(hash, keyBlock, 0, shortKey, OUTER_PAD);
  if (shortKey !== key) shortKey.fill(0);

  function wipe(): void {
    inner.wipe();
    keyBlock.fill(0);
    innerDigest.fill(0);
  }
  return {
    update: inner.update,
    digest(out) {
      try {
        inner.digest(innerDigest);
        hashParts(hash, out, [keyBlock, innerDigest]);
      } finally {
        wipe();
      }
    },
    wipe,
  };
}
