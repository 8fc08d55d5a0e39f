// The cipher in the kernels that fuse it with Poly1305.
import type { Claim } from '../claim.ts';
import type { Module } from '../wasm/decode.ts';
import { proveCipherOfXorAndAbsorb, proveFusedXor } from './fused/keystream.ts';
import { CHACHA20, type Cipher, SALSA20 } from './stream/ciphers.ts';
import { proveDeriveSubkey } from './stream/keystream.ts';

export const claims: Claim[] = Object.entries({ Salsa20: SALSA20, ChaCha20: CHACHA20 }).flatMap(([name, cipher]) =>
  ['', '-wide'].flatMap((ending) => {
    const claim = (says: string, prove: (module: Module, cipher: Cipher) => void): Claim => ({
      kernel: `${name.toLowerCase()}poly1305${ending}`,
      property: 'specification',
      says,
      prove: (module: Module) => prove(module, cipher),
    });
    return [
      claim(`\`deriveSubkey\` replaces the key with H${name} of the state, for every state.`, proveDeriveSubkey),
      claim(
        `\`xor\` writes the input XOR ${name}'s keystream, for every key, nonce, 64-bit counter and length up to a window from offset 0, and after a multiple of 256 bytes it leaves the next block's counter.`,
        proveFusedXor,
      ),
      claim(
        '`xorAndAbsorb` does the same from offset 0 or 256, for each call that its `arithmetic` covers, and given that property.',
        proveCipherOfXorAndAbsorb,
      ),
    ];
  }),
);
