// Saltworks' side of each exchange. peer.php and peer.py have the same table.
import { box, core, encoding, hazmat, pwhash, sealedBox, secretbox, secretstream, sign } from 'saltworks';
import * as scrypt from 'saltworks/pwhash/scrypt';
import { seededBytes } from '../../tools/testing/seeded.ts';

export interface Format {
  readonly messages: Uint8Array[];
  make(message: Uint8Array): Uint8Array;
  /** Whether `made`, which the peer made, stands for `message`. It may refuse by throwing. */
  accepts(made: Uint8Array, message: Uint8Array): boolean;
}

const [key, nonce, salt] = [seededBytes(32, 'key'), seededBytes(24, 'nonce'), seededBytes(32, 'salt')];
const [ownSeed, seed] = [seededBytes(32, 'own seed'), seededBytes(32, 'peer seed')];
const [own, peer] = [box.keyPairFromSeed(ownSeed), box.keyPairFromSeed(seed)];
const [signer, peerSigner] = [sign.keyPairFromSeed(ownSeed), sign.keyPairFromSeed(seed)];

/** What the peer is told. It derives its own key pairs from `seed`. */
export const PEER_KEYS: Record<string, Uint8Array> = {
  key,
  nonce,
  salt,
  seed,
  boxPublicKey: own.publicKey,
  signPublicKey: signer.publicKey,
};

const MESSAGES = [0, 1, 100, 40_000].map((length) => seededBytes(length, 'message'));
const PASSWORDS = [encoding.encodeUtf8('salt marsh 🧂'), seededBytes(200, 'password')];
const ARGON2ID = { opsLimit: 3, memLimit: 65536 };
const ARGON2I = { ...ARGON2ID, algorithm: 'argon2i' } as const;
const SCRYPT = { opsLimit: 524288, memLimit: 1 << 24 };
const TAGS = ['message', 'push', 'rekey', 'final'] as const;

const same = (left: Uint8Array, right: Uint8Array) => Buffer.compare(left, right) === 0;

function opened(make: Format['make'], open: Format['make']): Format {
  return { messages: MESSAGES, make, accepts: (made, message) => same(open(made), message) };
}

/** For what carries no tag: a change shows only as another result. */
function recomputed(messages: Uint8Array[], make: Format['make']): Format {
  return { messages, make, accepts: (made, message) => same(make(message), made) };
}

function hashed(hash: (password: Uint8Array) => string, verify: typeof pwhash.verify): Format {
  return {
    messages: PASSWORDS,
    make: (password) => encoding.encodeUtf8(hash(password)),
    accepts: (made, password) => verify(encoding.decodeUtf8(made), password),
  };
}

/** The message once under each tag, with a silent change of key before the last. */
function eachFrame<Result>(end: { rekey(): void }, step: (index: number, associatedData: string) => Result): Result[] {
  return TAGS.map((tag, index) => {
    if (tag === 'final') end.rekey();
    return step(index, `frame ${index}`);
  });
}

const stream: Format = {
  messages: MESSAGES,
  make(message) {
    const end = secretstream.createEncryptor(key);
    const frames = eachFrame(end, (index, associatedData) => end.push(message, { tag: TAGS[index], associatedData }));
    return core.concat(end.header, ...frames);
  },
  accepts(made, expected) {
    const end = secretstream.createDecryptor(made.subarray(0, 24), key);
    const size = expected.length + secretstream.OVERHEAD_BYTES;
    return eachFrame(end, (index, associatedData) => {
      const { message, tag } = end.pull(core.view(made, 24 + index * size, size), { associatedData });
      return tag === TAGS[index] && same(message, expected);
    }).every(Boolean);
  },
};

const xchacha20 = (counter: number) =>
  recomputed(MESSAGES.slice(1), (message) => hazmat.xchacha20.xor(message, nonce, key, { counter }));
const argon2Key = (costs: pwhash.HashOptions) =>
  recomputed(PASSWORDS, (password) => pwhash.deriveKey(password, salt.subarray(0, 16), costs).expose());

export const FORMATS: Record<string, Format> = {
  secretbox: opened(
    (message) => secretbox.encrypt(message, key),
    (made) => secretbox.decrypt(made, key),
  ),
  box: opened(
    (message) => box.encrypt(message, peer.publicKey, own.secretKey),
    (made) => box.decrypt(made, peer.publicKey, own.secretKey),
  ),
  'sealed box': opened(
    (message) => sealedBox.seal(message, peer.publicKey),
    (made) => sealedBox.open(made, own),
  ),
  secretstream: stream,
  'signed message': opened(
    (message) => sign.attach(message, signer.secretKey),
    (made) => sign.open(made, peerSigner.publicKey),
  ),
  signature: {
    messages: MESSAGES,
    make: (message) => sign.sign(message, signer.secretKey),
    accepts: (made, message) => sign.verify(made, message, peerSigner.publicKey),
  },
  'raw XChaCha20': xchacha20(0),
  'raw XChaCha20 across block 2^32': xchacha20(2 ** 32 - 1),
  'Argon2id hash': hashed((password) => pwhash.hash(password, ARGON2ID), pwhash.verify),
  'Argon2i hash': hashed((password) => pwhash.hash(password, ARGON2I), pwhash.verify),
  'scrypt hash': hashed((password) => scrypt.hash(password, SCRYPT), scrypt.verify),
  'Argon2id key': argon2Key(ARGON2ID),
  'Argon2i key': argon2Key(ARGON2I),
  'scrypt key': recomputed(PASSWORDS, (password) => scrypt.deriveKey(password, salt, SCRYPT).expose()),
};
