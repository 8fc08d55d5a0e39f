// What is kept in storage. The salt and costs need no tag of their own: changing either changes the key.
import { fromBase64, toBase64 } from 'saltworks/encoding';
import { SALT_BYTES } from 'saltworks/pwhash';

const VERSION = 1;
const MIB = 1024 * 1024;

/** Storage chooses the costs, so damage there could otherwise exhaust the phone. */
const MAX_COSTS: Costs = { opsLimit: 16, memLimit: 256 * MIB };
/** Argon2id's own. */
const MIN_COSTS: Costs = { opsLimit: 1, memLimit: 8192 };

export interface Costs {
  readonly opsLimit: number;
  readonly memLimit: number;
}

export interface Derivation extends Costs {
  readonly salt: Uint8Array;
}

export interface Stored extends Derivation {
  readonly encrypted: Uint8Array;
}

export function formatStored({ opsLimit, memLimit, salt, encrypted }: Stored): string {
  return JSON.stringify({ version: VERSION, opsLimit, memLimit, salt: toBase64(salt), encrypted: toBase64(encrypted) });
}

function damaged(cause?: unknown): Error {
  return new Error('The stored notes are damaged.', { cause });
}

function decoding<Result>(decode: () => Result): Result {
  try {
    return decode();
  } catch (cause) {
    throw damaged(cause);
  }
}

export function checkCosts(costs: Costs): void {
  for (const name of ['opsLimit', 'memLimit'] as const) {
    if (!Number.isInteger(costs[name]) || costs[name] < MIN_COSTS[name] || costs[name] > MAX_COSTS[name]) {
      throw new Error(`The notes' ${name} must be from ${MIN_COSTS[name]} to ${MAX_COSTS[name]}.`);
    }
  }
}

export function parseStored(text: string): Stored {
  const fields = decoding(() => JSON.parse(text));
  if (fields?.version > VERSION) throw new Error('These notes need a newer version of the app.');
  if (fields?.version !== VERSION) throw damaged();
  checkCosts(fields);
  const [salt, encrypted] = decoding(() => [fromBase64(fields.salt), fromBase64(fields.encrypted)]);
  if (salt.length !== SALT_BYTES) throw damaged();
  return { opsLimit: fields.opsLimit, memLimit: fields.memLimit, salt, encrypted };
}
