import { ed25519, ristretto255, scalar25519, x25519, x25519Base } from '@saltworks/hazmat';
import { define, definePlain } from '../define.ts';
import { bytes, leading, type Parameter, PRIVATE_KEY, PUBLIC_KEY } from '../parameters.ts';
import type { Formatted, Input, Keygen } from '../types.ts';

type Group = Pick<typeof ristretto255, 'isValidPoint' | 'add' | 'subtract' | 'randomPoint' | 'fromHash'>;
type Unary = Formatted<[input: Uint8Array]>;
type Binary = Formatted<[first: Uint8Array, second: Uint8Array]>;
type Mapping = Formatted<[r: Input]>;

const P: Parameter = [bytes, 'p', 32];
const N: Parameter = [bytes, 'n', 32];
const SCALAR: Parameter = [bytes, 'scalar', 32];
const UNCLAMPED = { clamp: false };
const ZERO_SCALAR = 'scalar is 0';
const ZERO_PRODUCT = 'invalid point or scalar is 0';

function isValid(group: Group): (repr: Uint8Array) => boolean {
  return definePlain([[bytes, 'repr', 32]], group.isValidPoint);
}

function random(group: Group): Keygen {
  return define([], group.randomPoint);
}

function fromHash(group: Group): Mapping {
  return define([[leading, 'r', 64]], group.fromHash);
}

function combine(group: Group, operation: 'add' | 'subtract'): Binary {
  return define([P, [bytes, 'q', 32]], group[operation], 'input is an invalid element');
}

function unary(operation: 'negate' | 'complement' | 'invert'): Unary {
  return define([[bytes, 's', 32]], scalar25519[operation], 'invalid reciprocate');
}

function binary(operation: 'add' | 'subtract' | 'multiply'): Binary {
  return define(
    [
      [bytes, 'x', 32],
      [bytes, 'y', 32],
    ],
    scalar25519[operation],
  );
}

export const crypto_scalarmult: Formatted<[privateKey: Uint8Array, publicKey: Uint8Array]> = /* @__PURE__ */ define(
  [PRIVATE_KEY, PUBLIC_KEY],
  x25519,
  'weak public key',
);
export const crypto_scalarmult_base: Formatted<[privateKey: Uint8Array]> = /* @__PURE__ */ define(
  [PRIVATE_KEY],
  x25519Base,
);

export const crypto_scalarmult_ed25519: Binary = /* @__PURE__ */ define(
  [N, P],
  (n, p) => ed25519.multiply(n, p),
  ZERO_PRODUCT,
);
export const crypto_scalarmult_ed25519_noclamp: Binary = /* @__PURE__ */ define(
  [N, P],
  (n, p) => ed25519.multiply(n, p, UNCLAMPED),
  ZERO_PRODUCT,
);
export const crypto_scalarmult_ed25519_base: Unary = /* @__PURE__ */ define(
  [SCALAR],
  (n) => ed25519.multiplyBase(n),
  ZERO_SCALAR,
);
export const crypto_scalarmult_ed25519_base_noclamp: Unary = /* @__PURE__ */ define(
  [SCALAR],
  (n) => ed25519.multiplyBase(n, UNCLAMPED),
  ZERO_SCALAR,
);
export const crypto_scalarmult_ristretto255: Binary = /* @__PURE__ */ define(
  [SCALAR, [bytes, 'element', 32]],
  (n, p) => ristretto255.multiply(n, p),
  'result is identity element',
);
export const crypto_scalarmult_ristretto255_base: Unary = /* @__PURE__ */ define(
  [SCALAR],
  (n) => ristretto255.multiplyBase(n),
  ZERO_SCALAR,
);

export const crypto_core_ed25519_from_uniform: Mapping = /* @__PURE__ */ define([[leading, 'r', 32]], (r) =>
  ed25519.fromUniform(r),
);
export const crypto_core_ed25519_is_valid_point: (repr: Uint8Array) => boolean = /* @__PURE__ */ isValid(ed25519);
export const crypto_core_ed25519_random: Keygen = /* @__PURE__ */ random(ed25519);
export const crypto_core_ed25519_from_hash: Mapping = /* @__PURE__ */ fromHash(ed25519);
export const crypto_core_ed25519_add: Binary = /* @__PURE__ */ combine(ed25519, 'add');
export const crypto_core_ed25519_sub: Binary = /* @__PURE__ */ combine(ed25519, 'subtract');

export const crypto_core_ristretto255_is_valid_point: (repr: Uint8Array) => boolean =
  /* @__PURE__ */ isValid(ristretto255);
export const crypto_core_ristretto255_random: Keygen = /* @__PURE__ */ random(ristretto255);
export const crypto_core_ristretto255_from_hash: Mapping = /* @__PURE__ */ fromHash(ristretto255);
export const crypto_core_ristretto255_add: Binary = /* @__PURE__ */ combine(ristretto255, 'add');
export const crypto_core_ristretto255_sub: Binary = /* @__PURE__ */ combine(ristretto255, 'subtract');

export const crypto_core_ed25519_scalar_random: Keygen = /* @__PURE__ */ define([], () => scalar25519.random());
export const crypto_core_ed25519_scalar_reduce: Unary = /* @__PURE__ */ define([[bytes, 'sample', 64]], (sample) =>
  scalar25519.reduce(sample),
);
export const crypto_core_ed25519_scalar_negate: Unary = /* @__PURE__ */ unary('negate');
export const crypto_core_ed25519_scalar_complement: Unary = /* @__PURE__ */ unary('complement');
export const crypto_core_ed25519_scalar_invert: Unary = /* @__PURE__ */ unary('invert');
export const crypto_core_ed25519_scalar_add: Binary = /* @__PURE__ */ binary('add');
export const crypto_core_ed25519_scalar_sub: Binary = /* @__PURE__ */ binary('subtract');
export const crypto_core_ed25519_scalar_mul: Binary = /* @__PURE__ */ binary('multiply');

// Both groups have the same order, and so the same scalars.
export const crypto_core_ristretto255_scalar_random: Keygen = crypto_core_ed25519_scalar_random;
export const crypto_core_ristretto255_scalar_reduce: Unary = crypto_core_ed25519_scalar_reduce;
export const crypto_core_ristretto255_scalar_negate: Unary = crypto_core_ed25519_scalar_negate;
export const crypto_core_ristretto255_scalar_complement: Unary = crypto_core_ed25519_scalar_complement;
export const crypto_core_ristretto255_scalar_invert: Unary = crypto_core_ed25519_scalar_invert;
export const crypto_core_ristretto255_scalar_add: Binary = crypto_core_ed25519_scalar_add;
export const crypto_core_ristretto255_scalar_sub: Binary = crypto_core_ed25519_scalar_sub;
export const crypto_core_ristretto255_scalar_mul: Binary = crypto_core_ed25519_scalar_mul;
