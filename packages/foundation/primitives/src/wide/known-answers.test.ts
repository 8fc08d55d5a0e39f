// Node lacks the wide instructions, so the usual kernel, whose interface is the same, stands in for each wide one.
import { describePlatform } from '@saltworks/core';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { wasm as edwards25519 } from '../curve25519/edwards25519/generated/kernel.ts';
import { wasm as x25519 } from '../curve25519/x25519/generated/kernel.ts';
import { wasm as chacha20poly1305 } from '../stream/chacha20poly1305/generated/kernel.ts';
import { wasm as poly1305 } from '../stream/poly1305/generated/kernel.ts';
import { wasm as salsa20poly1305 } from '../stream/salsa20poly1305/generated/kernel.ts';
import { wideKernelFor } from './index.ts';

const { Module, Instance } = WebAssembly;
afterEach(() => vi.unstubAllGlobals());

/** What `wideKernelFor` gives on an engine that runs the wide kernel with these `faults`. */
function offered(wasm, faults = () => ({})) {
  class StandIn {
    constructor() {
      const { exports } = new Instance(new Module(Buffer.from(wasm, 'latin1')));
      this.exports = { ...exports, ...faults(exports) };
    }
  }
  vi.stubGlobal('WebAssembly', { Module: class {}, Instance: StandIn });
  const module = wideKernelFor(wasm);
  vi.unstubAllGlobals();
  return module;
}

const CIPHER = ['xor', 'absorb', 'xorAndAbsorb', 'finishMac'];

describe.runIf(process.env.BACK_END === 'wasm').each([
  ['x25519', x25519, ['multiply', 'multiplyBase']],
  [
    'edwards25519',
    edwards25519,
    ['mul', 'square', 'invert', 'powerForRoot', 'double', 'accumulate', 'accumulateAffine'],
  ],
  ['poly1305', poly1305, ['startMac', 'absorb', 'finishMac']],
  ['salsa20poly1305', salsa20poly1305, ['deriveSubkey', ...CIPHER]],
  ['chacha20poly1305', chacha20poly1305, CIPHER],
])('the wide %s', (_, wasm, functions) => {
  test('is offered if it gives the known answer', () => expect(offered(wasm)).toBeDefined());

  test.each(functions)('is not offered if %s is wrong', (name) => {
    expect(offered(wasm, () => ({ [name]() {} }))).toBeUndefined();
  });

  test('is not offered if it traps, and other Wasm still runs', () => {
    const trap = () => JSON.parse('trap');
    expect([offered(wasm, trap), offered(wasm, () => ({ [functions[0]]: trap }))]).toEqual([undefined, undefined]);
    expect(describePlatform().wasm).toBe(true);
  });
});

test.runIf(process.env.BACK_END === 'wasm')('a cipher is not offered if only its joint loop is wrong', () => {
  const faults = ({ xorAndAbsorb }) => ({
    xorAndAbsorb: (from, to, macFrom, macTo) => xorAndAbsorb(from, to, to > 512 ? macFrom + 16 : macFrom, macTo),
  });
  expect([offered(salsa20poly1305, faults), offered(chacha20poly1305, faults)]).toEqual([undefined, undefined]);
});
