import type { Claim } from '../claim.ts';
import type { Module } from '../wasm/decode.ts';
import { proveBlake2b, proveMaskBlock, proveSha2, proveSipHashAbsorb, proveSipHashStart } from './hashes/chains.ts';
import { SHA256, SHA512 } from './hashes/sha2.ts';
import { proveAbsorb, provePermute, RATES } from './hashes/sponge.ts';

const claim = (kernel: string, says: string, prove: (module: Module) => void): Claim => ({
  kernel,
  property: 'specification',
  says,
  prove,
});

export const claims: Claim[] = [
  claim(
    'blake2b',
    "`compress` is RFC 7693's F over each block, for every state, length up to a window, final flag and count that stays below 2^64, given the IV and the zero padding that the driver writes.",
    proveBlake2b,
  ),
  ...Object.entries({ sha256: SHA256, sha512: SHA512 }).flatMap(([kernel, variant]) => [
    claim(kernel, '`maskBlock` XORs its byte into each byte of the first block.', (module) =>
      proveMaskBlock(module, variant),
    ),
    claim(
      kernel,
      "`compress` is FIPS 180-4's compression of each block, for every state and from one block to a window and one block, given the round constants that the driver writes.",
      (module) => proveSha2(module, variant),
    ),
  ]),
  claim('keccak', '`permute` is Keccak-p[1600] with 12 or 24 rounds, for every state.', (module) =>
    provePermute(module, 'permute'),
  ),
  claim(
    'keccak',
    "`absorb` is the sponge's absorbing, for every state, position in the block and length up to a window, with 12 or 24 rounds and a rate of 72, 136 or 168 bytes.",
    (module) => {
      for (const rate of RATES) proveAbsorb(module, rate);
    },
  ),
  claim('siphash', "`start` makes SipHash's initial state, for every key.", proveSipHashStart),
  claim(
    'siphash',
    "`absorb` is SipHash-2-4's compression of each word and leaves the XOR of the state, for every state and from one word to a window, and for the two words that finish a hash.",
    proveSipHashAbsorb,
  ),
];
