// Times itself from importing a library to its first secretbox, which leaves Node's own start out. It imports nothing else.
const [message, nonce, key] = [64, 24, 32].map((length) => new Uint8Array(length).fill(length));

const FIRST_SEAL: Record<string, () => Promise<Uint8Array>> = {
  'saltworks/secretbox': async () => (await import('saltworks/secretbox')).seal(message, nonce, key),
  saltworks: async () => (await import('saltworks')).secretbox.seal(message, nonce, key),
  async 'libsodium-wrappers'() {
    const { default: sodium } = await import('libsodium-wrappers');
    await sodium.ready;
    return sodium.crypto_secretbox_easy(message, nonce, key);
  },
};

const start = performance.now();
const sealed = await FIRST_SEAL[process.argv[2]]();
const milliseconds = performance.now() - start;
console.log(JSON.stringify({ milliseconds, sealed: [...sealed] }));

export {};
