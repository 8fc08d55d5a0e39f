// What Saltworks takes for granted of WebCrypto and Web Streams.
import { random, secretstream } from 'saltworks';

const { encryptStream } = secretstream;
const key = new Uint8Array(32);
const large = () => new Uint8Array(500_000);
const reasonOf = (promise) => promise.catch((reason) => reason);

function fillsItsEnd(buffer) {
  return random.randomFill(new Uint8Array(buffer)).subarray(-16).some(Boolean);
}

async function abortWhileWriting() {
  const { readable, writable } = encryptStream(key);
  const writer = writable.getWriter();
  const write = reasonOf(writer.write(large()));
  await new Promise((resolve) => setTimeout(resolve));
  await writer.abort('aborted');
  return [await write, await reasonOf(readable.getReader().read())];
}

function cancelWhileWriting() {
  return new Promise((cancel) => {
    const source = new ReadableStream({ pull: (controller) => controller.enqueue(large()), cancel });
    const reader = source.pipeThrough(encryptStream(key)).getReader();
    reader.read().then(() => reader.cancel('cancelled'));
  });
}

async function emptyFileAfterTransfer() {
  let stream = encryptStream(key);
  try {
    stream = structuredClone(stream, { transfer: [stream] });
  } catch {
    // Most hosts refuse, and the stream must still be of use.
  }
  return (await new Response(new Blob([]).stream().pipeThrough(stream)).arrayBuffer()).byteLength;
}

export default async function () {
  // A page that is not isolated has no SharedArrayBuffer constructor.
  const shared = new WebAssembly.Memory({ initial: 1, maximum: 1, shared: true }).buffer;
  const buffers = [new ArrayBuffer(65537), new ArrayBuffer(32, { maxByteLength: 64 }), shared];
  return {
    filled: buffers.map(fillsItsEnd),
    aborted: await abortWhileWriting(),
    cancelled: await cancelWhileWriting(),
    transferred: await emptyFileAfterTransfer(),
  };
}
