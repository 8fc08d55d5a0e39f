import type { Claim } from '../claim.ts';
import { proveArgon2, proveScryptMix, proveScryptXor } from './passwords/blocks.ts';

export const claims: Claim[] = [
  {
    kernel: 'argon2',
    property: 'specification',
    says: "`compress` sets block `to` to RFC 9106's G(`x`, `y`) XOR `old`, for any four blocks of the memory but the working one, equal or not.",
    prove: proveArgon2,
  },
  {
    kernel: 'scrypt',
    property: 'specification',
    says: "`mix` takes RFC 7914's scryptBlockMix through 1 to 512 pairs of cells, for every `r` and all places in the memory at which the two outputs overlap neither each other nor an input.",
    prove: proveScryptMix,
  },
  {
    kernel: 'scrypt',
    property: 'specification',
    says: '`xor` XORs 1 to 512 pairs of cells into as many others, at any two places in the memory that do not overlap.',
    prove: proveScryptXor,
  },
];
