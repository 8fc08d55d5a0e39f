// Sends 5 GiB through both Web streams. It is a process of its own, so that its peak memory is theirs alone.
import * as secretstream from 'saltworks/secretstream';
import { KIB, sampleBytes } from './inputs.ts';

const TOTAL_BYTES = 5 * KIB ** 3;
const TARGET_MEGABYTES = 150;

const key = secretstream.generateKey();
const chunk = sampleBytes(64 * KIB);
let sent = 0;
let received = 0;

const start = performance.now();
await new ReadableStream<Uint8Array>({
  pull(controller) {
    controller.enqueue(chunk);
    sent += chunk.length;
    if (sent >= TOTAL_BYTES) controller.close();
  },
})
  .pipeThrough(secretstream.encryptStream(key))
  .pipeThrough(secretstream.decryptStream(key))
  .pipeTo(
    new WritableStream({
      write(opened) {
        if (Buffer.compare(opened, chunk) !== 0) throw new Error(`the chunk at ${received} came out changed`);
        received += opened.length;
      },
    }),
  );
if (received !== TOTAL_BYTES) throw new Error(`${received} bytes of ${TOTAL_BYTES} came out`);

const speed = Math.round(TOTAL_BYTES / (performance.now() - start) / 1000);
const megabytes = Math.ceil((process.resourceUsage().maxRSS * KIB) / 1e6);
const verdict = megabytes < TARGET_MEGABYTES ? 'met' : 'MISSED';
console.log(
  `5 GiB through encryptStream and decryptStream: ${speed} MB/s, ${megabytes} MB resident at most (target ${TARGET_MEGABYTES}: ${verdict}).`,
);
