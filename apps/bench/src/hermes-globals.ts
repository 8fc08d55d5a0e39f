// What React Native adds to bare Hermes, as far as the harness and the peers need it. None of it is worth timing.
Object.assign(globalThis, {
  self: globalThis,
  performance: { now: Date.now },
  // Not random enough for anything but a benchmark.
  crypto: { getRandomValues: (bytes: Uint8Array) => bytes.map((_, index) => (bytes[index] = 256 * Math.random())) },
  // noble encodes a few ASCII labels as it loads.
  TextEncoder: class {
    encode = (text: string) => Uint8Array.from(text, (letter) => letter.charCodeAt(0));
  },
});
