import * as sha3 from '@saltworks/hash/sha3';
import { define, definePlain } from '../define.ts';
import { MESSAGE, type Parameter, unsigned } from '../parameters.ts';
import { init, update } from '../shapes.ts';
import { createHandle, stateOf } from '../state.ts';
import type { Formatted, Input, StateAddress, Update } from '../types.ts';

type Create = (options?: { domain: number }) => sha3.Xof;
type Hash = Formatted<[out_length: number, message: Input]>;
type InitWithDomain = (domain: number) => StateAddress;
type Squeeze = Formatted<[state_address: StateAddress, out_length: number]>;

const LENGTH: Parameter = [unsigned, 'out_length'];

function hash(xof: typeof sha3.shake128): Hash {
  return define([LENGTH, MESSAGE], (length, message) => xof(message, { length }));
}

function initWithDomain(family: string, create: Create): InitWithDomain {
  return definePlain([[unsigned, 'domain']], (domain) => createHandle(family, create({ domain: domain & 0xff })));
}

function squeeze(family: string): Squeeze {
  return define([stateOf(family), LENGTH], (state: { squeeze(length: number): Uint8Array }, length) =>
    state.squeeze(length),
  );
}

export const crypto_xof_shake128: Hash = /* @__PURE__ */ hash(sha3.shake128);
export const crypto_xof_shake128_init: () => StateAddress = /* @__PURE__ */ init('xof_shake128', sha3.createShake128);
export const crypto_xof_shake128_init_with_domain: InitWithDomain = /* @__PURE__ */ initWithDomain(
  'xof_shake128',
  sha3.createShake128,
);
export const crypto_xof_shake128_update: Update = /* @__PURE__ */ update('xof_shake128');
export const crypto_xof_shake128_squeeze: Squeeze = /* @__PURE__ */ squeeze('xof_shake128');

export const crypto_xof_shake256: Hash = /* @__PURE__ */ hash(sha3.shake256);
export const crypto_xof_shake256_init: () => StateAddress = /* @__PURE__ */ init('xof_shake256', sha3.createShake256);
export const crypto_xof_shake256_init_with_domain: InitWithDomain = /* @__PURE__ */ initWithDomain(
  'xof_shake256',
  sha3.createShake256,
);
export const crypto_xof_shake256_update: Update = /* @__PURE__ */ update('xof_shake256');
export const crypto_xof_shake256_squeeze: Squeeze = /* @__PURE__ */ squeeze('xof_shake256');

export const crypto_xof_turboshake128: Hash = /* @__PURE__ */ hash(sha3.turboShake128);
export const crypto_xof_turboshake128_init: () => StateAddress = /* @__PURE__ */ init(
  'xof_turboshake128',
  sha3.createTurboShake128,
);
export const crypto_xof_turboshake128_init_with_domain: InitWithDomain = /* @__PURE__ */ initWithDomain(
  'xof_turboshake128',
  sha3.createTurboShake128,
);
export const crypto_xof_turboshake128_update: Update = /* @__PURE__ */ update('xof_turboshake128');
export const crypto_xof_turboshake128_squeeze: Squeeze = /* @__PURE__ */ squeeze('xof_turboshake128');

export const crypto_xof_turboshake256: Hash = /* @__PURE__ */ hash(sha3.turboShake256);
export const crypto_xof_turboshake256_init: () => StateAddress = /* @__PURE__ */ init(
  'xof_turboshake256',
  sha3.createTurboShake256,
);
export const crypto_xof_turboshake256_init_with_domain: InitWithDomain = /* @__PURE__ */ initWithDomain(
  'xof_turboshake256',
  sha3.createTurboShake256,
);
export const crypto_xof_turboshake256_update: Update = /* @__PURE__ */ update('xof_turboshake256');
export const crypto_xof_turboshake256_squeeze: Squeeze = /* @__PURE__ */ squeeze('xof_turboshake256');
