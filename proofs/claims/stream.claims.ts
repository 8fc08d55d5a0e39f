import type { Claim } from '../claim.ts';
import type { Module } from '../wasm/decode.ts';
import { CHACHA20, SALSA20 } from './stream/ciphers.ts';
import { proveDeriveSubkey, proveXor } from './stream/keystream.ts';

export const claims: Claim[] = Object.entries({ Salsa20: SALSA20, ChaCha20: CHACHA20 }).flatMap(([name, cipher]) => [
  {
    kernel: name.toLowerCase(),
    property: 'specification',
    says: `\`deriveSubkey\` replaces the key with H${name} of the state, for every state.`,
    prove: (module: Module) => proveDeriveSubkey(module, cipher),
  },
  {
    kernel: name.toLowerCase(),
    property: 'specification',
    says: `\`xor\` writes the input XOR ${name}'s keystream, for every key, nonce, 64-bit counter and length up to a window from offset 0, and after a multiple of 256 bytes it leaves the next block's counter.`,
    prove: (module: Module) => proveXor(module, cipher),
  },
]);
