import { setPlatform } from '@saltworks/core';
import { Secret } from '@saltworks/memory';
import { afterEach, expect, test } from 'vitest';
import { collectDropped } from '#testing';
import { slotAllocator } from './slot-allocator.ts';

afterEach(() => setPlatform({ name: 'default' }));

test('wipes and reuses the slot of a dropped Secret only when the last view that was lent is gone', async () => {
  const slots = [];
  const memory = slotAllocator({
    permitted: () => true,
    sizeFor: (length) => length,
    lock: (size) => [slots[slots.push(new SharedArrayBuffer(size)) - 1]],
    // Another buffer over the same memory, as an FFI gives.
    bufferOf: (slot) => structuredClone(slot),
  });
  setPlatform({ name: 'test', memory });
  const kept = [Secret.alloc(2).use((bytes) => bytes.fill(7).subarray(1))];
  await collectDropped();
  expect([...new Uint8Array(slots[0])]).toEqual([7, 7]);
  kept.pop();
  await collectDropped();
  expect([...new Uint8Array(slots[0])]).toEqual([0, 0]);
  Secret.alloc(2);
  expect(slots).toHaveLength(1);
});

test('never reuses the slot of a dropped Secret whose lent buffer was transferred', async () => {
  let locked = 0;
  const memory = slotAllocator({
    permitted: () => true,
    sizeFor: (length) => length,
    lock: () => [++locked],
    bufferOf: (_slot, length) => new ArrayBuffer(length),
  });
  setPlatform({ name: 'test', memory });
  Secret.alloc(2).use((bytes) => void structuredClone(bytes, { transfer: [bytes.buffer] }));
  await collectDropped();
  await collectDropped();
  Secret.alloc(2);
  expect(locked).toBe(2);
});
