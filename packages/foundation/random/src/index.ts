export { randomBytes, randomFill } from './bytes.ts';
export { randomUint32, randomUniform } from './integers.ts';
export { randomBytesFromSeed, SEED_BYTES } from './seeded.ts';
