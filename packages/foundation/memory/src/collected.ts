// Wipes secrets that a caller dropped without destroying them, on engines that have `FinalizationRegistry`.

/**
 * Holds what must be wiped when its owner is collected. It must not refer to the owner, which would keep that alive.
 */
export interface Remains {
  destroy(): void;
}

/**
 * The engine reports collections only between turns of the event loop, and keeps all remains alive until then. This
 * caps the bytes that a loop which never yields can pile up. What it drops beyond the cap is collected unwiped.
 */
const MAX_PENDING_BYTES = 0x2000000;
/** About what V8 keeps for each, besides its bytes. */
const OVERHEAD_BYTES = 1024;

let registry: FinalizationRegistry<Remains | undefined> | undefined;
/** What has been added since the engine last told of a collection. */
let pendingBytes = 0;

function onCollected(remains: Remains | undefined): void {
  pendingBytes = 0;
  remains?.destroy();
}

export function canWatch(): boolean {
  return pendingBytes < MAX_PENDING_BYTES && typeof FinalizationRegistry === 'function';
}

/** Destroys `remains`, which hold `length` bytes, some time after nothing can reach `owner`. */
export function destroyWhenCollected(owner: object, remains: Remains, length: number): void {
  if (!canWatch()) return;
  registry ??= new FinalizationRegistry(onCollected);
  registry.register(owner, remains);
  pendingBytes += OVERHEAD_BYTES + length;
  // Every owner so far may live on, so one that is already garbage ends the pause.
  if (pendingBytes >= MAX_PENDING_BYTES) registry.register({}, undefined);
}

/** Tells that some remains have let go of `length` bytes early. */
export function noLongerPending(length: number): void {
  pendingBytes = Math.max(0, pendingBytes - length);
}
