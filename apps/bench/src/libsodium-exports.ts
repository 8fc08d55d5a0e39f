// libsodium.js compiles Salsa20 in but does not wrap it. This calls it as the wrappers call ChaCha20.
import type { Peers } from './peers.ts';

type Emscripten = { HEAPU8: Uint8Array } & Record<`_${string}`, (...parameters: number[]) => number>;
type Xor = (message: Uint8Array, nonce: Uint8Array, key: Uint8Array) => Uint8Array;

export function unwrappedXor(wrappers: NonNullable<Peers['libsodium']>, name: string): Xor {
  const module = (wrappers as unknown as { libsodium: Emscripten }).libsodium;
  const xor = module[`_${name}`];
  const copyIn = (bytes: Uint8Array) => {
    const address = module._malloc(bytes.length);
    module.HEAPU8.set(bytes, address);
    return address;
  };
  return (message, nonce, key) => {
    const addresses = [module._malloc(message.length), copyIn(message), copyIn(nonce), copyIn(key)];
    // The 64-bit length goes as two halves.
    xor(addresses[0], addresses[1], message.length, 0, addresses[2], addresses[3]);
    const output = module.HEAPU8.slice(addresses[0], addresses[0] + message.length);
    for (const address of addresses) module._free(address);
    return output;
  };
}
