// Constant time and regions, for every kernel. The folder `access` declares what each driver can ask of its kernel.
import type { Claim } from '../claim.ts';
import type { Module } from '../wasm/decode.ts';
import { check } from './access/check.ts';
import { CONTRACTS } from './access/contracts.ts';

const TIME =
  'For every call that the driver is declared to make, no branch, address, length, shift count or select depends on a secret, which is any memory but constants, and any argument not declared public';
const REGIONS =
  'For every call that the driver is declared to make, each export touches only its declared regions, changes no constant, and writes only what the driver then wipes; and wipe zeroes just its range, rounded up to 16 bytes, if that starts within 1 GiB and is no longer';

const sentence = (claim: string, condition?: string): string => `${claim}.${condition ? ` ${condition}.` : ''}`;

export const claims: Claim[] = Object.entries(CONTRACTS).flatMap(([kernel, contract]): Claim[] => [
  {
    kernel,
    property: 'constant time',
    says: sentence(TIME, contract.timeCondition),
    prove: (module: Module) => check(module, contract, false),
  },
  {
    kernel,
    property: 'regions',
    says: sentence(REGIONS, contract.regionCondition),
    prove: (module: Module) => check(module, contract, true),
  },
]);
