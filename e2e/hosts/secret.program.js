import { box, memory, pwhash, secretbox } from 'saltworks';

const { Secret } = memory;

function outcomeOf(action) {
  try {
    action();
    return 'no error';
  } catch (error) {
    return /expose\(\)/.test(error.message) ? 'names expose' : (error.code ?? error.name);
  }
}

/** As Vue's `reactive`: every object that is read through it is wrapped too. */
const reactive = (target) =>
  new Proxy(target, {
    get(...read) {
      const value = Reflect.get(...read);
      return typeof value === 'object' && value !== null ? reactive(value) : value;
    },
  });

const MISTAKES = {
  'new Uint8Array': (secret) => new Uint8Array(secret),
  'Uint8Array.from': (secret) => Uint8Array.from(secret),
  'Array.from': (secret) => Array.from(secret),
  set: (secret) => new Uint8Array(32).set(secret),
  fill: (secret) => new Uint8Array(32).fill(secret),
  spread: (secret) => [...secret],
  apply: (secret) => String.fromCharCode.apply(null, secret),
  'first byte': (secret) => secret[0],
  'last byte': (secret) => secret[31],
  'second half': (secret) => Array.prototype.slice.call(secret, 16),
  write: (secret) => Reflect.set(secret, 5, 1),
  slice: (secret) => secret.slice(0, 16),
  buffer: (secret) => new Uint8Array(secret.buffer),
  hex: (secret) => secret.toString('hex'),
  ...(typeof Buffer === 'function' && {
    'Buffer.from': (secret) => Buffer.from(secret).toString('base64'),
    'Buffer.alloc': (secret) => Buffer.alloc(32, secret),
  }),
};

/** What `console.log` prints with, on the hosts that let a program call it. */
const inspect =
  globalThis.Deno?.inspect ?? globalThis.Bun?.inspect ?? globalThis.process?.getBuiltinModule?.('node:util').inspect;

export default function () {
  const bytes = new Uint8Array(32).fill(7);
  const pair = box.keyPairFromSeed(bytes);
  const derived = pwhash.deriveKey('one', new Uint8Array(16), { opsLimit: 1, memLimit: 8192 });
  const secrets = [pair.secretKey, derived, reactive(Secret.from(bytes))];
  const unrefused = Object.keys(MISTAKES).filter((name) =>
    secrets.some((secret) => outcomeOf(() => MISTAKES[name](secret)) !== 'names expose'),
  );

  const { key } = reactive({ key: Secret.from(bytes) });
  const nonce = new Uint8Array(24);
  const proxied = [...secretbox.open(secretbox.seal('A', nonce, key), nonce, bytes), key.length, key.equals(bytes)];
  key.destroy();
  globalThis.console?.log(pair);
  return {
    unrefused,
    cloned: typeof structuredClone === 'function' && outcomeOf(() => structuredClone(pair)) === 'no error',
    spreadHasLength: 'length' in { ...derived },
    proxied,
    destroyed: outcomeOf(() => key.expose()),
    printed: [`${derived}`, String(derived), derived.toString(), [derived].join(), JSON.stringify({ derived })],
    inspected: inspect?.(derived) ?? null,
  };
}
