// The two prime-order groups, and their scalars.
import { hazmat } from 'saltworks';
import { bytesRow } from '../bytes-row.ts';
import { sampleBytes } from '../inputs.ts';
import type { Row } from '../row.ts';

const { scalar25519 } = hazmat;
const wide = sampleBytes(64);
const scalar = (seed: number) => scalar25519.reduce(sampleBytes(64, seed)).expose();

function groupRows(name: 'ed25519' | 'ristretto255'): Row[] {
  const { add, multiply, multiplyBase }: hazmat.Ristretto255 = hazmat[name];
  const point = (seed: number) => multiplyBase(scalar(seed));
  return [
    bytesRow(`hazmat.${name}.add`, add, `crypto_core_${name}_add`, () => [point(1), point(2)]),
    bytesRow(`hazmat.${name}.multiply`, multiply, `crypto_scalarmult_${name}`, () => [scalar(1), point(2)]),
    bytesRow(`hazmat.${name}.multiplyBase`, multiplyBase, `crypto_scalarmult_${name}_base`, () => [scalar(1)]),
  ];
}

export const GROUP_ROWS: Row[] = [
  ...groupRows('ed25519'),
  bytesRow('hazmat.ed25519.fromUniform', hazmat.ed25519.fromUniform, 'crypto_core_ed25519_from_uniform', () => [
    sampleBytes(32),
  ]),
  ...groupRows('ristretto255'),
  bytesRow('hazmat.ristretto255.fromHash', hazmat.ristretto255.fromHash, 'crypto_core_ristretto255_from_hash', () => [
    wide,
  ]),
  bytesRow('hazmat.scalar25519.add', scalar25519.add, 'crypto_core_ed25519_scalar_add', () => [scalar(1), scalar(2)]),
  bytesRow('hazmat.scalar25519.multiply', scalar25519.multiply, 'crypto_core_ed25519_scalar_mul', () => [
    scalar(1),
    scalar(2),
  ]),
  bytesRow('hazmat.scalar25519.invert', scalar25519.invert, 'crypto_core_ed25519_scalar_invert', () => [scalar(1)]),
  bytesRow('hazmat.scalar25519.reduce', scalar25519.reduce, 'crypto_core_ed25519_scalar_reduce', () => [wide]),
];
