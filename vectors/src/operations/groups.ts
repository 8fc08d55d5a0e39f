import { ed25519, ristretto255 } from '@saltworks/hazmat';
import { type Operations, withRandomness } from '../operation.ts';

function groupOperations(name: string, group: typeof ed25519 | typeof ristretto255): Operations {
  const core = `crypto_core_${name}`;
  const { scalar } = group;
  return {
    [`${core}_is_valid_point`]: ({ p }) => group.isValidPoint(p),
    [`${core}_add`]: ({ p, q }) => group.add(p, q),
    [`${core}_sub`]: ({ p, q }) => group.subtract(p, q),
    [`${core}_from_hash`]: ({ r }) => group.fromHash(r),
    [`${core}_random`]: ({ random }) => withRandomness(random, group.randomPoint),
    [`${core}_scalar_random`]: ({ random }) => withRandomness(random, scalar.random),
    [`${core}_scalar_add`]: ({ x, y }) => scalar.add(x, y),
    [`${core}_scalar_sub`]: ({ x, y }) => scalar.subtract(x, y),
    [`${core}_scalar_mul`]: ({ x, y }) => scalar.multiply(x, y),
    [`${core}_scalar_negate`]: ({ s }) => scalar.negate(s),
    [`${core}_scalar_complement`]: ({ s }) => scalar.complement(s),
    [`${core}_scalar_invert`]: ({ s }) => scalar.invert(s),
    [`${core}_scalar_reduce`]: ({ s }) => scalar.reduce(s),
    [`crypto_scalarmult_${name}`]: ({ n, p }) => group.multiply(n, p),
    [`crypto_scalarmult_${name}_base`]: ({ n }) => group.multiplyBase(n),
  };
}

export const operations: Operations = {
  ...groupOperations('ed25519', ed25519),
  ...groupOperations('ristretto255', ristretto255),
  crypto_core_ed25519_from_uniform: ({ r }) => ed25519.fromUniform(r),
  crypto_scalarmult_ed25519_noclamp: ({ n, p }) => ed25519.multiply(n, p, { clamp: false }),
  crypto_scalarmult_ed25519_base_noclamp: ({ n }) => ed25519.multiplyBase(n, { clamp: false }),
};
