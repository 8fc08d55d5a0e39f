// The calls of one operation whose traces must agree.
import { seededBytes } from '../../tools/testing/seeded.ts';
import type { Operation } from '../operations/operation.ts';
import { bytesIn, prepare } from '../operations/prepare.ts';

export interface Case {
  readonly name: string;
  run(): unknown;
}

const SHORT = 37;
/** Nothing; several blocks and a part; more than a kernel takes at once. */
const OTHER_LENGTHS = [0, 1111, 33_333];
const TAG_BYTES = 16;
const CHECKS_ITS_INPUT = /open|decrypt|verif|decapsulate|peel|^sign.keyPairFromSecretKey/i;
/** It names a key's format, so a forgery starts behind it. */
const PUBLIC_LABEL = /^AGE-SECRET-KEY-(PQ-)?1/;

type Secrets = Record<string, typeof seededBytes>;

const FEW_SECRETS: Secrets = {
  'random secrets': seededBytes,
  'all zeros': (length) => new Uint8Array(length),
  'all ones': (length) => new Uint8Array(length).fill(0xff),
};
const SECRETS: Secrets = {
  ...FEW_SECRETS,
  'the number 1': (length) => new Uint8Array(length).fill(1, 0, 1),
  'other random secrets': seededBytes,
  'yet other random secrets': seededBytes,
};

function withEachSecret(operation: Operation, secrets: Secrets, length: number): Case[] {
  return Object.entries(secrets).flatMap(([name, secretBytes]) => {
    try {
      return [{ name: `${name}, length ${length}`, run: prepare(operation, name, length, secretBytes).run }];
    } catch (error) {
      // An extreme need not be valid: zero is no scalar to make a point from.
      if (secretBytes === seededBytes) throw error;
      return [];
    }
  });
}

/** One array is wrong at either end, or at the inner end of a tag that it may hold, each time under other secrets. */
function withEachForgery(operation: Operation, array: number, bytes: Uint8Array): Case[] {
  const { length } = bytes;
  const start = Buffer.from(bytes).toString('latin1').match(PUBLIC_LABEL)?.[0].length ?? 0;
  const inner = length > 2 * TAG_BYTES ? [start + TAG_BYTES - 1, length - TAG_BYTES] : [];
  return [start, ...inner, length - 1].map((at) => {
    const name = `array ${array} wrong at byte ${at}`;
    const { parameters, run } = prepare(operation, name, SHORT);
    bytesIn(parameters)[array][at] ^= 1;
    return { name, run };
  });
}

/** Within a group, only secrets differ, and where a forgery is wrong. */
export function* groupsOfCases(operation: Operation): Generator<Case[]> {
  const genuine = withEachSecret(operation, SECRETS, SHORT);
  const { parameters, plaintexts } = prepare(operation, 0, SHORT);
  const arrays = CHECKS_ITS_INPUT.test(operation.name) ? bytesIn(parameters) : [];
  const [forged = [], ...others] = arrays.map((bytes, array) => withEachForgery(operation, array, bytes));
  // A forgery that throws nothing, as in `verify` or `decapsulate`, must look like what is genuine.
  yield [...genuine, ...forged];
  yield* others;
  if (!plaintexts.some(({ length }) => length === SHORT)) return;
  for (const length of OTHER_LENGTHS) yield withEachSecret(operation, FEW_SECRETS, length);
}
