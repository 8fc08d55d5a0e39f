import { box, core, encoding, pwhash, sealedBox, secretbox } from 'saltworks';

export default async function ({ publicKey, salt }) {
  // Each kernel is instantiated on first use, so this counts those that really ran.
  const { Instance } = WebAssembly;
  let instances = 0;
  WebAssembly.Instance = new Proxy(Instance, {
    construct(target, args) {
      const instance = new target(...args);
      instances++;
      return instance;
    },
  });
  const pair = box.keyPair();
  const opened = sealedBox.open(sealedBox.seal('to myself', pair.publicKey), pair);
  const sealed = sealedBox.seal('from a Worker', encoding.fromHex(publicKey));
  const kernels = instances;

  const progress = [];
  const derived = await pwhash.deriveKeyAsync('password', encoding.fromHex(salt), {
    length: 32,
    opsLimit: 2,
    memLimit: 32 * 1024 * 1024,
    onProgress: (fraction) => progress.push(fraction),
  });
  const key = secretbox.generateKey();
  return {
    kernels,
    platform: core.describePlatform(),
    opened: encoding.decodeUtf8(opened),
    sealed: encoding.toHex(sealed),
    derived: encoding.toHex(derived.expose()),
    progress,
    printed: [`${key}`, JSON.stringify(key)],
  };
}
