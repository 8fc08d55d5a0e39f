// A few rows of the project's benchmark. It brings in libsodium.js, so the page loads it only when asked.
import { measure, QUICK } from '@saltworks/bench/measure';
import { checkAgreement, selectRows, timedCalls } from '@saltworks/bench/row';
import { BOX_ROWS } from '@saltworks/bench/rows/box';
import { HASH_ROWS } from '@saltworks/bench/rows/hash';
import { SECRETBOX_ROWS } from '@saltworks/bench/rows/secretbox';
import { SIGN_ROWS } from '@saltworks/bench/rows/sign';
import libsodium from 'libsodium-wrappers-sumo';

export interface Lap {
  name: string;
  unit: string;
  saltworks: number;
  libsodium: number;
}

const ROWS = selectRows(
  [...SECRETBOX_ROWS, ...HASH_ROWS, ...BOX_ROWS, ...SIGN_ROWS],
  ['secretbox.seal 64', 'hash.blake2b 64 KiB', 'box.sharedKey', 'sign.sign', 'sign.verify'],
);
const SCHEDULE = { ...QUICK, warmUpMs: 120, rounds: 11 };

const median = (values: number[] = []) => values.sort((a, b) => a - b)[values.length >> 1];

export async function* race(): AsyncGenerator<Lap> {
  await libsodium.ready;
  for (const row of ROWS) {
    const contest = row.prepare({ libsodium });
    checkAgreement(row.name, contest);
    const nanoseconds = await measure(timedCalls(contest), SCHEDULE);
    const [unit, scale] = row.bytes ? ['MB/s', 1e3 * row.bytes] : ['op/s', 1e9];
    const speedOf = (contender: 'saltworks' | 'libsodium') => scale / median(nanoseconds.get(contender));
    yield { name: row.name, unit, saltworks: speedOf('saltworks'), libsodium: speedOf('libsodium') };
  }
}
