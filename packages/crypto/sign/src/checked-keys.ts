// Remembers the signing keys whose seed was recently checked against their public key, because that check is slow. A
// key's slot is three bytes of its public key. Every branch and look-up here depends on slots alone, never on a secret.

const CAPACITY_BITS = 8;

/** Maps each slot to a one-way hash of the whole key. The hash reveals no more than the public key does. */
const fingerprints = /* @__PURE__ */ new Map<number, Uint8Array>();
/** Lists the slots in `fingerprints`, so that eviction can pick one by its index. */
const slots: number[] = [];
let generator = 0;

/**
 * Picks an index with a linear congruential generator. A host may have no random source, and an attacker gains nothing
 * by predicting which key is evicted.
 */
function randomPlace(): number {
  generator = (Math.imul(generator, 1664525) + 1013904223) | 0;
  return generator >>> (32 - CAPACITY_BITS);
}

export function recallFingerprint(slot: number): Uint8Array | undefined {
  return fingerprints.get(slot);
}

/**
 * When the cache is full, this evicts a key at random. If it evicted the oldest, a program that cycles through one key
 * more than the cache holds would miss every time.
 */
export function rememberFingerprint(slot: number, fingerprint: Uint8Array): void {
  if (!fingerprints.has(slot)) {
    const place = slots.length < 1 << CAPACITY_BITS ? slots.length : randomPlace();
    fingerprints.delete(slots[place]);
    slots[place] = slot;
  }
  fingerprints.set(slot, fingerprint);
}
