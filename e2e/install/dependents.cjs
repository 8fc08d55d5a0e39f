// Usage: DEPENDENT LIBRARY [MADE]. Prints which package stands behind LIBRARY, the dependent's deterministic results,
// something that it made from "hello", and what it reads from MADE.
const { existsSync, readFileSync } = require('node:fs');
const { createRequire } = require('node:module');
const { dirname, join } = require('node:path');

const [dependent, library, made] = process.argv.slice(2);
const subject = require(dependent);
const requireAsDependent = createRequire(require.resolve(dependent));
const hex = (bytes) => Buffer.from(bytes).toString('hex');
const fromHex = (text) => Buffer.from(text, 'hex');
const filled = (length, byte) => new Uint8Array(length).fill(byte);
const hello = Buffer.from('hello');

const USES = {
  async '@cosmjs/crypto'({ Argon2id, Ed25519, Xchacha20poly1305Ietf: cipher }) {
    const key = await Argon2id.execute('password', filled(16, 1), { outputLength: 32, opsLimit: 2, memLimitKib: 256 });
    const keyPair = await Ed25519.makeKeypair(key);
    const signature = await Ed25519.createSignature(hello, keyPair);
    return {
      fixed: [hex(key), hex(signature), await Ed25519.verifySignature(signature, hello, keyPair.pubkey)],
      make: async () => hex(await cipher.encrypt(hello, key, filled(24, 2))),
      open: (text) => cipher.decrypt(fromHex(text), key, filled(24, 2)),
    };
  },

  async branca(create) {
    await requireAsDependent(library).ready;
    const branca = create(hex(filled(32, 3)));
    return {
      fixed: [branca.timestamp(branca.encode(hello, 123))],
      make: () => branca.encode(hello),
      open: (text) => branca.decode(text),
    };
  },

  ed2curve({ convertKeyPair }) {
    const nacl = requireAsDependent(library);
    const [alice, bob] = [4, 5].map((seed) => convertKeyPair(nacl.sign.keyPair.fromSeed(filled(32, seed))));
    return {
      fixed: [hex(alice.publicKey), hex(alice.secretKey)],
      make: () => hex(nacl.box(hello, filled(24, 6), bob.publicKey, alice.secretKey)),
      open: (text) => nacl.box.open(fromHex(text), filled(24, 6), alice.publicKey, bob.secretKey),
    };
  },

  tweetsodium({ seal, sealOpen, overheadLength }) {
    const { publicKey, secretKey } = requireAsDependent(library).box.keyPair.fromSecretKey(filled(32, 7));
    return {
      fixed: [overheadLength],
      make: () => hex(seal(hello, publicKey)),
      open: (text) => sealOpen(fromHex(text), publicKey, secretKey),
    };
  },
};

function packageNameOf(file) {
  const manifest = join(dirname(file), 'package.json');
  return (existsSync(manifest) && JSON.parse(readFileSync(manifest, 'utf8')).name) || packageNameOf(dirname(file));
}

async function main() {
  const { fixed, make, open } = await USES[dependent](subject);
  const opened = made && Buffer.from(await open(made)).toString();
  console.log(
    JSON.stringify({ library: packageNameOf(requireAsDependent.resolve(library)), fixed, made: await make(), opened }),
  );
}

main();
