// The 1 GiB password presets in a process that the system really refuses that much.
import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { libsodium } from '#testing';
import { librariesScript } from './realm.ts';

const onWasm = process.env.BACK_END === 'wasm';

/** Runs in the other process. */
async function program({ saltworks: { core, pwhash }, scrypt, sodium }) {
  const dropIn = (costs) => sodium.crypto_pwhash_str('password', costs.opsLimit, costs.memLimit);
  const outcomes = [];
  for (const [family, hash] of [
    ...[pwhash, scrypt].flatMap((family) =>
      [family.hash, family.hashAsync].map((hash) => [family, (costs) => hash('password', costs)]),
    ),
    [pwhash, dropIn],
  ]) {
    const refusal = await (async () => hash(family.SENSITIVE))().catch((error) => error.code ?? error.message);
    outcomes.push({ refusal, next: await hash(family.INTERACTIVE) });
  }
  console.log(JSON.stringify({ outcomes, wasm: core.describePlatform().wasm }));
}

// Only Linux counts mapped memory against the limit on data.
test.runIf(process.platform === 'linux')(
  'each form throws an error that can be caught, and its next call works',
  () => {
    const input = `${onWasm ? '' : 'delete globalThis.WebAssembly;'}${librariesScript()};(${program})(module.exports)`;
    const output = execFileSync('sh', ['-c', 'ulimit -d 900000 && exec "$0" -', process.execPath], { input });
    const { outcomes, wasm } = JSON.parse(output);
    expect(outcomes.map(({ refusal }) => refusal)).toEqual([...Array(4).fill('LIMIT_EXCEEDED'), 'invalid usage']);
    for (const { next } of outcomes) {
      const family = next.startsWith('$7$') ? 'crypto_pwhash_scryptsalsa208sha256' : 'crypto_pwhash';
      expect(libsodium[`${family}_str_verify`](next, 'password')).toBe(true);
    }
    expect(wasm).toBe(onWasm);
  },
);
