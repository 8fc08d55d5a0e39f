// Runs on Deno, Bun or Node, against the built packages: `scenarios.mjs <route> <scenario> [folder]` prints what it saw as JSON.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import process from 'node:process';
import { inspect } from 'node:util';
import { core, memory, secretbox, secretstream } from 'saltworks';

const [route, scenario, folder] = process.argv.slice(2);
const { Secret } = memory;
const require = createRequire(import.meta.url);
const engine = ['deno', 'bun'].includes(route) ? route : 'node';
// Deno asks for no permission only if the names are spelled out.
const ADAPTERS = {
  deno: () => import('@saltworks/deno'),
  bun: () => import('@saltworks/bun'),
  node: () => import('@saltworks/node'),
};
const adapter = await ADAPTERS[engine]();
const { encryptFile, decryptFile } = adapter;
const optIn = engine === 'node' ? { pin: route === 'node:ffi' || require('sodium-native') } : undefined;
const install = (options = optIn) => adapter.install(options);

const lockedKiB = () => Number(/VmLck:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]);
const secrets = (count, length = 32) => Array.from({ length: count }, () => Secret.alloc(length));
const lend = (secret) => secret.use((bytes) => bytes);
const pipe = (blob, stream) => new Response(blob.stream().pipeThrough(stream)).blob();
const codeOf = (promise) => promise.catch((error) => error.code);

/** The mappings that the kernel marks as both locked and left out of dumps. */
function undumpedKiB() {
  const mappings = readFileSync('/proc/self/smaps', 'utf8').matchAll(/^Size:\s*(\d+)[\s\S]*?^VmFlags:(.*)/gm);
  return [...mappings]
    .filter(([, , flags]) => / lo\b/.test(flags) && / dd\b/.test(flags))
    .reduce((sum, [, size]) => sum + Number(size), 0);
}

/** Where a new key lives, what the platform says of it, and whether it works. */
function newKey() {
  const key = secretbox.generateKey();
  const [byte] = secretbox.decrypt(secretbox.encrypt(Uint8Array.of(7), key), key);
  return [key.protection, core.describePlatform().memory, byte === 7];
}

const SCENARIOS = {
  lock() {
    const imported = { name: core.describePlatform().name, locked: lockedKiB() };
    install();
    const first = secrets(1024);
    const pinned = { locked: lockedKiB(), undumped: undumpedKiB() };
    for (const secret of first) secret.destroy();
    install();
    const second = secrets(1024);
    const protections = [...new Set([...first, ...second].map((secret) => secret.protection))];
    return { imported, pinned, reused: lockedKiB(), protections, name: core.describePlatform().name };
  },

  views() {
    install();
    const all = [0, 1, 31, 32, 32, 33, 4096, 4097, 70000].map((length) => Secret.alloc(length));
    for (const [index, secret] of all.entries()) lend(secret).fill(index);
    const separate = all.every((secret, index) => {
      const whole = new Uint8Array(lend(secret).buffer);
      return secret.protection === 'pinned' && whole.length === secret.length && whole.every((byte) => byte === index);
    });
    const stale = lend(all[3]);
    for (const secret of all.splice(0)) secret.destroy();
    (globalThis.Bun?.gc ?? globalThis.gc)(true);
    const wiped = stale.length === 32 && core.isZero(stale);
    stale.fill(9);
    // Too large for any free slot, so the FFI is called again after a collection.
    Secret.alloc(200000);
    const next = secrets(8);
    return { separate, wiped, zeroed: next.every((secret) => core.isZero(lend(secret))), reused: core.isZero(stale) };
  },

  async dropped() {
    const filled = () => Secret.from(new Uint8Array(32).fill(7));
    const spyOn = (secret) => secret[Symbol.for('saltworks.secret')]('secret').subarray();
    const make = () => ({
      live: Array.from({ length: 50 }, filled),
      borrowed: Array.from({ length: 50 }, () => filled().use((bytes) => bytes.subarray(1))),
      spies: Array.from({ length: 50 }, () => spyOn(filled())),
    });
    const sets = [make()];
    install();
    sets.push(make());
    for (let round = 0; round < 5; round++) {
      await new Promise((resolve) => setTimeout(resolve, 5));
      // Given true, V8 collects only the young generation.
      if (globalThis.Bun) globalThis.Bun.gc(true);
      else globalThis.gc();
    }
    return sets.map(({ live, borrowed, spies }) => ({
      protection: live[0].protection,
      whole: [...live.map(lend), ...borrowed].every((bytes) => bytes.every((byte) => byte === 7)),
      // A collector that scans the stack conservatively may keep a few.
      wiped: spies.filter((bytes) => core.isZero(bytes)).length >= 45,
    }));
  },

  key() {
    install();
    return newKey();
  },

  notAsked() {
    install({});
    return { key: newKey(), locked: lockedKiB() };
  },

  async umbrella() {
    (await import(`saltworks/${engine}`)).install(optIn);
    return { key: newKey(), locks: lockedKiB() > 0 };
  },

  exhaust() {
    install();
    const all = secrets(4096);
    const full = newKey();
    const pinned = all.filter((secret) => secret.protection === 'pinned').length;
    all[0].destroy();
    return { pinned, full, freed: newKey(), oversized: Secret.alloc(1 << 20).protection };
  },

  revoke() {
    install();
    const before = newKey();
    Deno.permissions.revokeSync({ name: 'ffi' });
    return [before, newKey()];
  },

  options() {
    const own = { protection: 'heap', allocate: (length) => new Uint8Array(length).fill(5), release() {} };
    const outcomes = [{}, { pin: false }, { native: false }, { memory: own }, { pin: 'no' }, { pinned: true }];
    return outcomes.map((options) => {
      try {
        install(options);
      } catch (error) {
        return error.message;
      }
      const secret = Secret.alloc(1);
      return [secret.protection, lend(secret)[0], core.describePlatform().native.length > 0];
    });
  },

  commonJs() {
    const required = require(`@saltworks/${engine}`);
    required.install(optIn);
    return { exports: Object.keys(required).sort(), key: newKey() };
  },

  print() {
    install();
    const key = secretbox.generateKey();
    console.log(key);
    return [(globalThis.Deno ?? globalThis.Bun).inspect([key]), inspect([key]), `${key}`, key];
  },

  async files() {
    install();
    const key = Secret.from(readFileSync(`${folder}/key`));
    await encryptFile(`${folder}/plain`, `${folder}/encrypted`, key);
    await decryptFile(`${folder}/encrypted`, `${folder}/decrypted`, key);
    writeFileSync(`${folder}/cut`, readFileSync(`${folder}/encrypted`).subarray(0, -1));
    return codeOf(decryptFile(`${folder}/cut`, `${folder}/partial`, key));
  },

  async streams() {
    install();
    const key = secretstream.generateKey();
    const roundTrips = [];
    for (const length of [0, 1, 65536, 200000]) {
      const plain = Uint8Array.from({ length }, (_, index) => index % 251);
      const encrypted = await pipe(new Blob([plain]), secretstream.encryptStream(key));
      const decrypted = await (await pipe(encrypted, secretstream.decryptStream(key))).bytes();
      roundTrips.push(encrypted.size > length && decrypted.length === length && core.equal(decrypted, plain));
    }
    const encrypted = await pipe(new Blob(['message']), secretstream.encryptStream(key));
    return {
      roundTrips,
      cut: await codeOf(pipe(encrypted.slice(0, 24), secretstream.decryptStream(key))),
      wrongKey: await codeOf(pipe(encrypted, secretstream.decryptStream(secretstream.generateKey()))),
    };
  },
};

console.log(JSON.stringify(await SCENARIOS[scenario]()));
