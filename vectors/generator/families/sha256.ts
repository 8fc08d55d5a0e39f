import type { Family } from '../cases.ts';
import { sha2Family } from '../sha2.ts';

export const cases: Family = sha2Family('crypto_hash_sha256', 64);
