globalThis.crypto = { getRandomValues: (bytes) => bytes.fill(1) };
