// Encrypts and decrypts a 2 GiB file with the command line, beside the library doing the same work in memory.
import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, rmSync, statSync, writeFileSync, writeSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as secretstream from 'saltworks/secretstream';
import { KIB, sampleBytes } from './inputs.ts';

const TOTAL_BYTES = 2 * KIB ** 3;
const TARGET_MEGABYTES = 150;
const TARGET_SHARE = 0.7;
const CLI = createRequire(import.meta.url).resolve('@saltworks/cli/dist/main.js');
const REPORT_MEMORY = 'data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))';

const key = sampleBytes(32, 1);
const chunk = sampleBytes(secretstream.DEFAULT_CHUNK_BYTES);

/** The library's time for each direction, in milliseconds. */
function inMemory(): Record<'encrypt' | 'decrypt', number> {
  const encryptor = secretstream.createEncryptor(key);
  const decryptor = secretstream.createDecryptor(encryptor.header, key);
  const times = { encrypt: 0, decrypt: 0 };
  for (let done = 0; done < TOTAL_BYTES; done += chunk.length) {
    const start = performance.now();
    const frame = encryptor.push(chunk);
    const pushed = performance.now();
    decryptor.pull(frame);
    times.encrypt += pushed - start;
    times.decrypt += performance.now() - pushed;
  }
  return times;
}

const folder = mkdtempSync(join(tmpdir(), 'saltworks-bench-'));
try {
  writeFileSync(join(folder, 'key'), Buffer.from(key).toString('hex'));
  const plain = openSync(join(folder, 'plain'), 'w');
  for (let done = 0; done < TOTAL_BYTES; done += chunk.length) writeSync(plain, chunk);
  closeSync(plain);

  const library = inMemory();
  for (const [command, input, output] of [
    ['encrypt', 'plain', 'sealed'],
    ['decrypt', 'sealed', 'opened'],
  ] as const) {
    const start = performance.now();
    const args = ['--import', REPORT_MEMORY, CLI, command, '--key', 'key', '--output', output, input];
    const { status, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
    const time = performance.now() - start;
    if (status !== 0) throw new Error(`${command} failed: ${stderr}`);
    rmSync(join(folder, input));

    const megabytes = Math.ceil((Number(stderr) * KIB) / 1e6);
    const share = library[command] / time;
    const verdict = (met: boolean) => (met ? 'met' : 'MISSED');
    console.log(
      `saltworks ${command}, 2 GiB from file to file: ${Math.round(TOTAL_BYTES / time / 1000)} MB/s, ` +
        `${share.toFixed(2)}× the library in memory (target ${TARGET_SHARE}: ${verdict(share >= TARGET_SHARE)}), ` +
        `${megabytes} MB resident at most (target ${TARGET_MEGABYTES}: ${verdict(megabytes < TARGET_MEGABYTES)}).`,
    );
  }
  if (statSync(join(folder, 'opened')).size !== TOTAL_BYTES) throw new Error('the file came back with another length');
} finally {
  rmSync(folder, { recursive: true });
}
