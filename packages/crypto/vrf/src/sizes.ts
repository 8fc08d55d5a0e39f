export { PUBLIC_KEY_BYTES, SECRET_KEY_BYTES, SEED_BYTES } from '@saltworks/sign';

export const PROOF_BYTES = 80;
export const OUTPUT_BYTES = 64;
