import { expect, test, vi } from 'vitest';
import { seededBytes } from '#testing';
import { aegis128lAead } from './aegis128l/index.ts';
import { aegis256Aead } from './aegis256/index.ts';
import { createPoly1305 } from './poly1305/index.ts';
import { siphash } from './siphash/index.ts';

const claimed = vi.hoisted(() => ({ kernel: undefined }));
vi.mock('./kernel.ts', async (importOriginal) => {
  const original = await importOriginal();
  function lazyKernel(...parameters) {
    const claim = original.lazyKernel(...parameters);
    return () => {
      claimed.kernel = claim();
      return claimed.kernel;
    };
  }
  return { ...original, lazyKernel };
});

const aegisUses = (name, { keyBytes, seal, open }) => {
  const [key, tag, data] = [seededBytes(keyBytes, 1), new Uint8Array(32), new Uint8Array(3)];
  const sealInPlace = (text) => seal(text, 0, tag, 0, text, key, key, data);
  const opening = (openedData, verdict) => (text) => {
    sealInPlace(text);
    expect(open(text, 0, tag, 0, text, key, key, openedData, true)).toBe(verdict);
  };
  return [
    [`sealing with ${name}`, sealInPlace],
    [`opening with ${name}`, opening(data, true)],
    [`a forgery of ${name}`, opening(seededBytes(1001, 3), false)],
  ];
};

test.each([
  ...aegisUses('AEGIS-128L', aegis128lAead),
  ...aegisUses('AEGIS-256', aegis256Aead),
  ['SipHash', (message) => siphash(new Uint8Array(16), message, seededBytes(16, 1))],
  ['an unfinished Poly1305', (message) => createPoly1305(seededBytes(32, 1)).update(message)],
])('%s leaves nothing in scratch', (_, run) => {
  for (const length of [0, 7, 16, 33, 16_383, 16_384, 16_385]) {
    run(seededBytes(length, 2));
    expect(claimed.kernel.bytes.every((byte) => byte === 0)).toBe(true);
  }
});
