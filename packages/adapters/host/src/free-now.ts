interface Port {
  close(): void;
  postMessage(message: null, transfer: ArrayBufferLike[]): void;
}

let closedPort: Port | undefined;

/** What is transferred to a closed port is dropped: the only way to free a buffer on Node 20. */
function drop(buffer: ArrayBufferLike): void {
  if (!closedPort) {
    closedPort = new (globalThis as unknown as { MessageChannel: new () => { port1: Port } }).MessageChannel().port1;
    closedPort.close();
  }
  closedPort.postMessage(null, [buffer]);
}

/** Gives the memory of `bytes` back without waiting for the collector, if they are all of their buffer. */
export function freeNow(bytes: Uint8Array): void {
  const buffer: ArrayBufferLike & { transfer?(length: number): unknown } = bytes.buffer;
  if (bytes.length !== buffer.byteLength) return;
  try {
    if (buffer.transfer) buffer.transfer(0);
    else drop(buffer);
  } catch {
    // This host leaves it to the collector.
  }
}
