// Temporaries that a call may drop unwiped: they vary with its secrets, but are none. Each is counted, so that a secret
// of the same size from the same file still shows. No shared memory is excused.
import type { Residue } from './residue.ts';

type Row = [operations: RegExp, file: string, countBySize: Record<number, number>, what: string];

const MANY = Number.POSITIVE_INFINITY;
const UP_TO_A_FRAME = Array(64 + 17 + 1).fill(1);
const SIGNING = /^(sign\.(sign|attach|createSigner)|nacl\.sign(\.detached)?|sodium\.crypto_sign(_detached)?)$/;
const DECRYPTING_STREAM = /^secretstream\.(create(Chunked)?Decryptor|decryptStream)/;
const AGE = /^age\b/;
const AGE_PASSWORD = /^age\.(en|de)crypt(Async)?$/;

const onceEach = (...sizes: number[]): Record<number, number> => Object.fromEntries(sizes.map((size) => [size, 1]));

const ROWS: Row[] = [
  [/\.encrypt$/, 'core/src/internal/authenticated-cipher.ts', { 16: 1, 24: 1, 32: 1 }, 'the nonce'],
  [/ipcryptNdx?\.encrypt/, 'hazmat/src/ipcrypt.ts', { 8: 1, 16: 1 }, 'the tweak'],
  [/sealed|box_seal/, 'sealed-box/src/construction.ts', { 24: 1, 148: 1 }, 'the nonce; a box with only its public key'],
  [/Encryptor|encryptStream/, 'secretstream/src/ends.ts', { 24: 1 }, 'the header'],
  [/secretstream/, 'secretstream/src/state.ts', { 16: MANY }, 'the tag that each frame claims'],
  [DECRYPTING_STREAM, 'secretstream/src/regrouping.ts', UP_TO_A_FRAME, 'ciphertext'],

  [/^(sign|vrf)\./, 'sign/src/signing-key.ts', { 32: 2 }, 'the public key; the one-way fingerprint that is kept'],
  [/^vrf\./, 'sign/src/keys.ts', { 32: 1 }, 'the public key'],
  [SIGNING, 'ed25519/sign.ts', { 32: 1 }, 'half of the signature'],
  [SIGNING, 'ed25519/challenge.ts', { 32: 2 }, 'its other half; the public key'],
  [SIGNING, 'sodium/src/families/sign.ts', { 64: 1 }, 'the signature'],
  [SIGNING, 'sign/src/multi-part.ts', { 64: 1 }, 'the digest that is signed'],
  [/^vrf\..*prove/, 'vrf/src/ecvrf.ts', { 32: 5 }, 'four points and the challenge, which a verifier computes too'],
  [/ristretto255/, 'edwards25519/elements.ts', { 32: 1 }, 'a constant, made only if the points were valid'],

  [/pwhash.*(hash|_str)/, 'pwhash/src/index.ts', { 16: 1, 32: 1 }, 'the fields of the hash string'],
  [/scrypt\.hash/, 'pwhash/src/scrypt.ts', { 32: 1, 43: 2 }, 'the same'],
  [/pwhash\.(verify|needsRehash)/, 'encoding/src/radix.ts', { 16: 1, 32: 1 }, 'the fields of the hash string'],
  [/scrypt\.(verify|needsRehash)/, 'core/src/internal/text.ts', { 101: 1 }, 'the hash string'],

  [/^(kem|hpke\/xwing)\.|^age.*post-quantum/, 'kem/src/hybrid.ts', { 1216: 1 }, 'the public key'],
  [/^(kem|hpke\/xwing)\.|^age.*post-quantum/, 'kem/src/mechanism.ts', { 1120: 1 }, 'the ciphertext'],
  [/^hpke\./, 'curve25519/x25519/index.ts', { 32: 1 }, 'a public key'],
  [/^hpke\./, 'core/src/slices.ts', { 64: 1 }, 'both public keys, joined'],
  [/^onion\./, 'onion/src/generators.ts', { 32: 4 }, 'public keys'],
  [/^onion\./, 'onion/src/layer.ts', { 456: 2 }, 'encrypted headers'],
  [/^onion\.build/, 'onion/src/build.ts', { 592: 1 }, 'a body with only a public key'],
  [/^onion\.build/, 'onion/src/wrap.ts', { 24: 1, 32: 1, 1024: 1 }, 'the nonce; the return magic; filler'],
  [/^onion\.peel/, 'onion/src/peel.ts', { 24: 1, 32: 1, 1024: 2 }, 'the nonce; a public key; packets to forward'],

  [AGE, 'age/src/bech32.ts', { 62: 1 }, 'the recipient'],
  [AGE, 'curve25519/x25519/index.ts', { 32: 1 }, 'the share or the public key'],
  [AGE, 'age/src/recipients/kind.ts', { 32: 1 }, 'the wrapped file key'],
  [/^age.encrypt post-quantum/, 'internal/output.ts', { 32: 1 }, 'the same'],
  [AGE, 'age/src/header.ts', { 32: 1 }, "the header's MAC"],
  [AGE, 'secretstream/src/regrouping.ts', onceEach(96, 108, 132, 3026), 'a line of the header'],
  [/^age.*openReader/, 'age/src/range-source.ts', Array(4096 + 1).fill(1), 'a copy of a range of the file'],
  [AGE, 'age/src/file-key.ts', { 16: 1 }, 'the nonce'],
  [AGE, 'internal/text.ts', onceEach(104, 123, 135, 1582, 149, 168, 180, 1627), 'the header, without its MAC and with'],
  [AGE, 'core/src/slices.ts', onceEach(16, 64, 165, 184, 196, 1643), 'the nonce; two public keys; header and nonce'],
  [AGE, 'encoding/src/radix.ts', { 16: 1, 32: 3, 1120: 1 }, 'the fields of the header'],
  [AGE_PASSWORD, 'age/src/recipients/password.ts', { 16: 1 }, 'the salt'],
  [AGE_PASSWORD, 'keys/src/scratch.ts', { 44: 1 }, 'the salt with its label'],
  [AGE_PASSWORD, 'pwhash/src/scrypt.ts', { 44: 1 }, 'the same'],
  [/^age.* ssh/, 'sign/src/keys.ts', { 32: 1 }, 'the public key'],
  [/^age.* ssh/, 'sign/src/box-keys.ts', { 32: 1 }, 'the same, converted'],
  [/^age.* ssh/, 'keys/src/scratch.ts', { 51: 1 }, 'the same, as SSH writes it'],
  [/^age.* ssh/, 'age/src/recipients/ssh.ts', { 32: 2 }, 'its hash and its tweak'],

  [/^core\.(add|subtract)|randomFill/, 'core/src/slices.ts', { 99: 1, 100: 1 }, "the test's own copy of an argument"],
  [/randomBytes$|^sodium.*(keygen|secretstream)/, 'random/src/bytes.ts', { 24: 1, 32: 1, 100: 1 }, 'a failed draw'],
  [/^nacl\.box\.keyPair$/, 'tweetnacl/src/random.ts', { 32: 1 }, 'a failed draw'],
  [/^random\.randomU/, 'random/src/integers.ts', { 4: 1 }, 'a failed draw'],
  [/generateSalt/, 'pwhash/src/index.ts', { 16: 1 }, 'a failed draw'],
  [/generateSalt/, 'pwhash/src/scrypt.ts', { 32: 1 }, 'a failed draw'],

  // This one is not harmless, but a known limit.
  [/^sodium.*secretstream/, 'secretstream/src/state.ts', { 44: 2 }, 'states, which libsodium.js has no call to end'],
];

const HAS_NO_SECRET = /^(sign\.(verify|open|createVerifier|prepare)|vrf\..*\.(verify|proofToOutput))$/;

function allowance(operation: string, origin: string): number {
  if (origin.startsWith('shared')) return 0;
  if (HAS_NO_SECRET.test(operation)) return MANY;
  const rows = ROWS.filter(([operations, file]) => operations.test(operation) && origin.endsWith(file));
  return Math.max(0, ...rows.map(([, , countBySize]) => countBySize[Number.parseInt(origin, 10)] ?? 0));
}

/** The origins in `residue` that nothing above accounts for. */
export function unexplained(operation: string, residue: Residue): string[] {
  return Object.keys(residue).filter((origin) => residue[origin] > allowance(operation, origin));
}
