// Under real collections. A test watches a Secret's memory through a view of its own, which Saltworks knows nothing of.
import { setPlatform } from '@saltworks/core';
import { secretArgument } from '@saltworks/core/internal';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { collectDropped } from '#testing';
import { Secret } from './index.ts';

const sample = () => Uint8Array.of(201, 202, 203);
const ZEROS = new Uint8Array(3);
const spyOn = (secret) => secretArgument(secret, 'secret').subarray();
const allocator = { protection: 'pinned', allocate: (length) => new Uint8Array(length), release() {} };

afterEach(() => {
  setPlatform({ name: 'default' });
  vi.unstubAllGlobals();
});

describe.each([
  ['on the heap', undefined],
  ["in an allocator's memory", allocator],
])('a Secret %s', (_, memory) => {
  function make() {
    setPlatform({ name: 'test', memory });
    return Secret.take(sample());
  }

  test('is wiped once it is dropped, and not before', async () => {
    const kept = [make()];
    const spy = spyOn(kept[0]);
    await collectDropped();
    expect(spy).toEqual(sample());
    kept.pop();
    await collectDropped();
    expect(spy).toEqual(ZEROS);
  });

  test('is wiped only after the job that holds its bytes', async () => {
    const job = [secretArgument(make(), 'key')];
    const spy = job[0].subarray();
    await collectDropped();
    expect(spy).toEqual(sample());
    job.pop();
    await collectDropped();
    expect(spy).toEqual(ZEROS);
  });

  test.each([
    ['the view', (bytes) => bytes],
    ['a subarray', (bytes) => bytes.subarray()],
    ['a view of the buffer', (bytes) => new Uint8Array(bytes.buffer)],
  ])('stays whole for a borrower who kept %s', async (_, keep) => {
    const kept = make().use(keep);
    await collectDropped();
    expect(kept).toEqual(sample());
  });

  test('stays whole behind a copy of the object', async () => {
    const clone = (secret) => Object.assign(Object.create(Object.getPrototypeOf(secret)), secret);
    const copy = clone(make());
    await collectDropped();
    expect(copy.expose()).toEqual(sample());
  });
});

test('reused memory outlives the Secret that had it before, and is wiped with its last', async () => {
  const first = spyOn(((secret) => [secretArgument(secret, 'secret'), secret.destroy()][0])(Secret.alloc(3)));
  const kept = [Secret.from(sample())];
  await collectDropped();
  expect(first).toEqual(sample());
  kept.pop();
  await collectDropped();
  expect(first).toEqual(ZEROS);
});

test('a turn that drops more than the bound leaves the rest unwiped, and later turns wipe again', async () => {
  const large = Secret.alloc(2 ** 25);
  const during = spyOn(Secret.from(sample()));
  await collectDropped();
  const after = spyOn(Secret.from(sample()));
  await collectDropped();
  expect([during, after, large.length]).toEqual([sample(), ZEROS, 2 ** 25]);
});

test.each([undefined, allocator])('works on an engine that tells of no collection', async (memory) => {
  vi.stubGlobal('FinalizationRegistry', undefined);
  vi.resetModules();
  setPlatform({ name: 'test', memory });
  const secret = (await import('./index.ts')).Secret.from(sample());
  const spy = spyOn(secret);
  expect(secret.expose()).toEqual(sample());
  secret.destroy();
  expect(spy).toEqual(ZEROS);
});
