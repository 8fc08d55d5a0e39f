import { hkdfSync } from 'node:crypto';
import { argon2d, argon2id } from '@noble/hashes/argon2.js';
import { auth, hash, kdf, pwhash, random } from 'saltworks';
import * as sha3 from 'saltworks/hash/sha3';
import * as scrypt from 'saltworks/pwhash/scrypt';
import {
  computed,
  type Format,
  type Formats,
  ifAccepted,
  libsodium,
  MESSAGE,
  type Sample,
  textOf,
  utf8,
} from './format.ts';

const message = (): Sample => ({ message: MESSAGE });
const keyed = (keyBytes: number) => (): Sample => ({ message: MESSAGE, key: random.randomBytes(keyBytes) });

const digest = (ours: (message: Uint8Array) => Uint8Array, theirs: string, ...before: number[]) =>
  computed(
    message,
    (sample) => ours(sample.message),
    (sample) => libsodium(theirs, ...before, sample.message, null),
  );

const extendable = (ours: typeof sha3.shake128, name: string) =>
  digest((bytes) => ours(bytes, { length: 200 }), `crypto_xof_${name}`, 200);

const tag = (ours: (message: Uint8Array, key: Uint8Array) => Uint8Array, theirs: string, keyBytes = 32) =>
  computed(
    keyed(keyBytes),
    (sample) => ours(sample.message, sample.key),
    (sample) => libsodium(theirs, sample.message, sample.key),
  );

function hkdf(ours: typeof kdf.hkdfSha256 | typeof kdf.hkdfSha512, theirs: string): Format {
  return computed(
    () => ({ key: random.randomBytes(40), salt: random.randomBytes(16), infoText: utf8('session') }),
    ({ key, salt, infoText }) =>
      ours.expand(ours.extract(key, { salt }).expose() as Uint8Array, { info: infoText, length: 100 }),
    ({ key, salt, infoText }) => new Uint8Array(hkdfSync(theirs, key, salt, infoText, 100)),
  );
}

const PASSWORD = utf8('salt marsh 🧂');
const ARGON2ID = { opsLimit: 3, memLimit: 65536 };
const ARGON2I = { ...ARGON2ID, algorithm: 'argon2i' } as const;
const SCRYPT = { opsLimit: 32768, memLimit: 1 << 24 };
const THEIR_SCRYPT = 'crypto_pwhash_scryptsalsa208sha256';

function passwordHash(family: typeof pwhash | typeof scrypt, costs: object, prefix: string): Format {
  return {
    make: () => ({ hashText: utf8(family.hash(PASSWORD, costs)), expected: PASSWORD }),
    read: (sample) => ifAccepted(family.verify(textOf(sample.hashText), sample.expected), sample),
    confirm: (sample) =>
      ifAccepted(libsodium(`${prefix}_str_verify`, textOf(sample.hashText), sample.expected), sample),
  };
}

const salted = (saltBytes: number) => (): Sample => ({ passwordText: PASSWORD, salt: random.randomBytes(saltBytes) });

function passwordKey(
  family: typeof pwhash | typeof scrypt,
  costs: typeof SCRYPT | undefined,
  theirs: string,
  ...their: number[]
): Format {
  return computed(
    salted(family.SALT_BYTES),
    ({ passwordText, salt }) => family.deriveKey(passwordText, salt, costs),
    ({ passwordText, salt }) => libsodium(theirs, 32, passwordText, salt, ...their),
  );
}

const peppered = (): Sample => ({ ...salted(9)(), secret: random.randomBytes(32) });

const PEPPERED_HASH: Format = {
  make() {
    const secret = random.randomBytes(32);
    return { hashText: utf8(pwhash.hash(PASSWORD, { ...ARGON2ID, lanes: 4, secret })), secret, expected: PASSWORD };
  },
  read: (sample) =>
    ifAccepted(pwhash.verify(textOf(sample.hashText), sample.expected, { secret: sample.secret }), sample),
  confirm(sample) {
    const [salt, digest] = textOf(sample.hashText)
      .split('$')
      .slice(4)
      .map((field) => Buffer.from(field, 'base64'));
    return ifAccepted(
      digest.equals(argon2id(sample.expected, salt, { t: 3, m: 64, p: 4, key: sample.secret })),
      sample,
    );
  },
};

export const HASHES: Formats = {
  'hash.blake2b': digest(hash.blake2b, 'crypto_generichash', 32),
  'hash.blake2b, keyed': computed(
    keyed(32),
    (sample) => hash.blake2b(sample.message, { key: sample.key, length: 64 }),
    (sample) => libsodium('crypto_generichash', 64, sample.message, sample.key),
  ),
  'hash.sha256': digest(hash.sha256, 'crypto_hash_sha256'),
  'hash.sha512': digest(hash.sha512, 'crypto_hash_sha512'),
  'hash.siphash24': tag(hash.siphash24, 'crypto_shorthash', 16),
  'hash.siphashx24': tag(hash.siphashx24, 'crypto_shorthash_siphashx24', 16),
  'sha3.sha3_256': digest(sha3.sha3_256, 'crypto_hash_sha3256'),
  'sha3.sha3_512': digest(sha3.sha3_512, 'crypto_hash_sha3512'),
  'sha3.shake128': extendable(sha3.shake128, 'shake128'),
  'sha3.shake256': extendable(sha3.shake256, 'shake256'),
  'sha3.turboShake128': extendable(sha3.turboShake128, 'turboshake128'),
  'sha3.turboShake256': extendable(sha3.turboShake256, 'turboshake256'),

  auth: tag(auth.authenticate, 'crypto_auth'),
  'auth.hmacSha256': tag(auth.hmacSha256.authenticate, 'crypto_auth_hmacsha256'),
  'auth.hmacSha512': tag(auth.hmacSha512.authenticate, 'crypto_auth_hmacsha512'),
  'auth.blake2b': computed(
    keyed(32),
    ({ message, key }) => auth.blake2b.authenticate(message, key),
    ({ message, key }) => libsodium('crypto_generichash', 32, message, key),
  ),
  'auth.poly1305': tag(auth.poly1305.authenticate, 'crypto_onetimeauth'),

  'kdf.deriveKey': computed(
    () => ({ key: kdf.generateKey().expose(), contextText: utf8('invoices') }),
    ({ key, contextText }) => kdf.deriveKey(key, { context: contextText, id: 7 }),
    ({ key, contextText }) => libsodium('crypto_kdf_derive_from_key', 32, 7, textOf(contextText), key),
  ),
  'kdf.hkdfSha256': hkdf(kdf.hkdfSha256, 'sha256'),
  'kdf.hkdfSha512': hkdf(kdf.hkdfSha512, 'sha512'),
  'random.randomBytesFromSeed': computed(
    () => ({ seed: random.randomBytes(32) }),
    ({ seed }) => random.randomBytesFromSeed(100, seed),
    ({ seed }) => libsodium('randombytes_buf_deterministic', 100, seed),
  ),

  'Argon2id hash': passwordHash(pwhash, ARGON2ID, 'crypto_pwhash'),
  'Argon2i hash': passwordHash(pwhash, ARGON2I, 'crypto_pwhash'),
  'scrypt hash': passwordHash(scrypt, SCRYPT, THEIR_SCRYPT),
  'Argon2id key': passwordKey(pwhash, ARGON2ID, 'crypto_pwhash', 3, 65536, 2),
  'Argon2i key': passwordKey(pwhash, ARGON2I, 'crypto_pwhash', 3, 65536, 1),
  'scrypt key': passwordKey(scrypt, SCRYPT, THEIR_SCRYPT, 32768, 1 << 24),
  // A key does not record its costs, so a change to the defaults would lose it.
  'Argon2id key at the default costs': passwordKey(pwhash, undefined, 'crypto_pwhash', 2, 1 << 26, 2),
  'scrypt key at the default costs': passwordKey(scrypt, undefined, THEIR_SCRYPT, 1 << 19, 1 << 24),
  'Argon2id hash with lanes and a secret': PEPPERED_HASH,
  'Argon2 key from passes and KiB alone': computed(
    salted(9),
    ({ passwordText, salt }) => pwhash.deriveKeyRaw(passwordText, salt, { passes: 2, kibibytes: 40 }),
    ({ passwordText, salt }) => argon2id(passwordText, salt, { t: 2, m: 40, p: 1, dkLen: 32 }),
  ),
  'Argon2d key with lanes, a secret and associated data': computed(
    peppered,
    ({ passwordText, salt, secret }) =>
      pwhash.deriveKeyRaw(passwordText, salt, {
        algorithm: 'argon2d',
        passes: 2,
        kibibytes: 40,
        lanes: 3,
        secret,
        associatedData: MESSAGE,
      }),
    ({ passwordText, salt, secret }) =>
      argon2d(passwordText, salt, { t: 2, m: 40, p: 3, key: secret, personalization: MESSAGE }),
  ),
  'scrypt key from N, r and p': computed(
    salted(9),
    ({ passwordText, salt }) => scrypt.deriveKeyRaw(passwordText, salt, { N: 16, r: 2, p: 3 }),
    ({ passwordText, salt }) => libsodium(`${THEIR_SCRYPT}_ll`, passwordText, salt, 16, 2, 3, 32),
  ),
};
