// Seals a file to a fresh key pair, opens it again, and reports. Usage: npm start [-- FILE]
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { box, core, sealedBox } from 'saltworks';

/** Engines optimise code only after it has run for a while. */
const MEASURE_MILLISECONDS = 300;

function speedOf(bytes: number, operation: () => void): string {
  let fastest = Infinity;
  for (const end = performance.now() + MEASURE_MILLISECONDS; performance.now() < end || fastest === Infinity; ) {
    const start = performance.now();
    operation();
    fastest = Math.min(fastest, performance.now() - start);
  }
  return `${fastest.toFixed(3)} ms, ${(bytes / fastest / 1000).toFixed(1)} MB/s`;
}

function main(file: string | undefined): void {
  // npm runs scripts from the root, and says in INIT_CWD where it was called.
  const message = readFileSync(
    file ? resolve(process.env.INIT_CWD ?? '', file) : new URL('../../../README.md', import.meta.url),
  );

  const keyPair = box.keyPair();
  const sealed = sealedBox.seal(message, keyPair.publicKey);
  const opened = sealedBox.open(sealed, keyPair);
  if (!core.equal(opened, message)) throw new Error('the opened file differs from the original');

  console.log(`File      ${file ?? 'README.md'}: ${message.length} bytes, ${sealed.length} sealed`);
  console.log('Opened    identical to the original');
  console.log(`Back end  ${core.describePlatform().wasm ? 'wasm' : 'portable'}`);
  console.log(`Seal      ${speedOf(message.length, () => sealedBox.seal(message, keyPair.publicKey))}`);
  console.log(`Open      ${speedOf(message.length, () => sealedBox.open(sealed, keyPair))}`);
  keyPair.secretKey.destroy();
}

try {
  const files = process.argv.slice(2);
  if (files.length > 1) throw new Error(`expected one file, got ${files.length}. Usage: npm start [-- FILE]`);
  main(files[0]);
} catch (error) {
  console.error(`error: ${(error as Error).message}`);
  process.exitCode = 1;
}
