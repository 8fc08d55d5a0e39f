// The residue check on the code that only an adapter brings: the wide kernels, and the calls to a host.
import './allocations.ts';
import crypto from 'node:crypto';
import { currentPlatform, setPlatform } from '@saltworks/core/internal';
import { aead, auth, hazmat, secretbox } from 'saltworks';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { nativeFrom } from '../../packages/adapters/host/src/native.ts';
import { THRESHOLDS } from '../../packages/adapters/host/src/native-thresholds.ts';
import { wideKernelFor } from '../../packages/foundation/primitives/src/wide/index.ts';
import { OPERATIONS, prepare } from '../operations/index.ts';
import { findingsOf } from './findings.ts';
import { lowerWide } from './lower-wide.ts';

const named = (...names) => names.map((name) => OPERATIONS.find((operation) => operation.name === name));

describe.runIf(process.env.BACK_END === 'wasm')('on the wide kernels', () => {
  let steps = 0;

  // Node lacks their instructions. A lowered kernel has functions in their place, and the same memory.
  beforeAll(() => {
    const { Module, Instance } = WebAssembly;
    const multiplied = () => void steps++;
    function replaceKernel(wasm) {
      WebAssembly.Module = new Proxy(Module, { construct: (_, [bytes]) => new Module(lowerWide(bytes)) });
      const module = wideKernelFor(wasm);
      WebAssembly.Module = Module;
      return module;
    }
    WebAssembly.Instance = new Proxy(Instance, {
      construct: (_, [module]) => new Instance(module, { wide: { multiplied } }),
    });
    // Each algorithm keeps the first replacement that it is given.
    setPlatform({ name: 'wide', replaceKernel });
    hazmat.ed25519.randomPoint();
    const [key, nonce] = [32, 24].map((length) => new Uint8Array(length));
    hazmat.x25519Base(key);
    auth.poly1305.authenticate('', key);
    for (const { seal } of [aead, secretbox]) seal('', nonce, key);
  });

  test.each(
    named(
      'aead.seal',
      'auth.poly1305.authenticate',
      'secretbox.open',
      'hazmat.x25519',
      'hazmat.x25519Base',
      'hazmat.ed25519.fromHash',
      'hazmat.ed25519.multiply',
      'hazmat.ristretto255.fromHash',
      'hazmat.ristretto255.multiply',
      'sign.keyPairFromSeed',
      'sign.sign',
    ),
  )('$name leaves nothing behind', async (operation) => {
    steps = 0;
    expect(await findingsOf(operation)).toEqual({});
    expect(steps).toBeGreaterThan(0);
  });
});

describe("on a host's code", () => {
  const always = [1, 1];
  let native = {};
  // Not earlier: its known answers use a kernel, which the tests above must be the first to ask for.
  beforeAll(() => {
    native = nativeFrom(crypto, { ...THRESHOLDS, secretstream: always, x25519: always, ed25519Sign: always });
  });

  test.each([
    ['hazmat.x25519', 'x25519'],
    // Its second product is of a secret point.
    ['age.decrypt ssh', 'x25519'],
    ['sign.sign', 'ed25519Sign'],
    ['secretstream.createEncryptor', 'push'],
    ['secretstream.createDecryptor', 'pull'],
  ])('%s leaves nothing behind', async (name, method) => {
    const [operation] = named(name);
    // Our own code, which takes what the host declines, builds its tables here.
    await prepare(operation).run();
    const hook = vi.spyOn(native[method] ? native : native.secretstream, method);
    function drive(...parameters) {
      setPlatform({ ...currentPlatform(), native });
      return operation.drive(...parameters);
    }
    expect(await findingsOf({ ...operation, drive })).toEqual({});
    expect(hook.mock.results.some(({ value }) => value)).toBe(true);
    hook.mockRestore();
  });
});
