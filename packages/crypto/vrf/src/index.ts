export { draft03 } from './draft03.ts';
export { rfc9381 } from './rfc9381.ts';
export { OUTPUT_BYTES, PROOF_BYTES, PUBLIC_KEY_BYTES, SECRET_KEY_BYTES, SEED_BYTES } from './sizes.ts';
export type { KeyPair, Proof, PublicKey, SecretKey, SuiteName, Vrf } from './vrf.ts';
