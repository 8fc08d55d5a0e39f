// What every function of the original is called with. Anything that a call needs beforehand is made by the original.
//
// Left out, because the original aborts on them or answers with whatever its heap holds:
// - a state that is finished, of another algorithm, or no state at all;
// - short input to `from_hash` and `from_uniform`, a short `constant`, a short or absent key to `onetimeauth_init`;
// - a length of 0 or above 64 to `generichash_final`, and one outside 16 to 64 to `kdf_derive_from_key`.
import { seededBytes } from '#testing';
import { type Signature, withSeededRandomness } from './calls.ts';
import { NOT_OFFERED } from './differences.ts';
import {
  ABSENT,
  also,
  bytes,
  edwardsPoint,
  exactly,
  format,
  hex,
  type Library,
  literals,
  MESSAGE,
  message,
  montgomeryPoint,
  ofLengths,
  optional,
  original,
  type Parameter,
  plusOrder,
  ristrettoPoint,
  scalar,
  sealed,
  signedText,
  state,
  text,
  unchecked,
  unsigned,
  type Values,
} from './parameters.ts';

type Parameters = Signature['parameters'];

export const SIGNATURES: Record<string, Signature> = {};

/** Returns what the original answers to the usual arguments, for the function that undoes or checks this one. */
function define(name: string, parameters: Parameters, rest: Omit<Signature, 'parameters'> = {}) {
  SIGNATURES[name] = { parameters, ...rest };
  return (changes: Values = {}) => {
    const args = Object.entries(parameters).map(([key, { usual }]) => changes[key] ?? usual);
    return withSeededRandomness(() => original[name](...args));
  };
}

/** For a function whose last parameter is the output format. */
const formatted = (name: string, parameters: Parameters = {}) => define(name, { ...parameters, format });
/** What `seal` makes of the usual message, of an empty one and of a long one. */
const sealedBy = (seal: (changes?: Values) => Uint8Array, overhead: number) =>
  also(
    sealed(seal(), overhead),
    {},
    { 'of nothing': seal({ message: '' }), long: seal({ message: seededBytes(20_000, 'long') }) },
  );
const size = (constant: string) => original[constant] as unknown as number;

const key = bytes(32, 'key');
const seed = bytes(32, 'seed');
const nonce = bytes(24, 'nonce');
const anyLength = unsigned([40, 0, 1, 64, 65, 1000]);

for (const name of Object.keys(original).filter((name) => /_(keygen|keypair)$|^crypto_core_.*_random$/.test(name))) {
  formatted(name, name.endsWith('seed_keypair') ? { seed } : {});
}

// Encodings and utilities

const variant = also(unsigned([7, 1, 3, 5], [0, 2, 8, 9]), {}, literals(undefined));
define('to_base64', { input: message, variant }, { crossing: ['input', 'variant'] });
define(
  'from_base64',
  {
    input: text(
      'c2FsdHdvcmtz',
      'QQ',
      'QQ==',
      'QQ=',
      'QQ===',
      'QQ==x',
      'QQ==QQ==',
      'QUI=',
      'QUI',
      '=',
      'QR==',
      'QR',
      'Q',
      '-_-_',
      '+/+/',
      'QUJD\n',
      'QU JD',
      'QUJD=',
      'QUJé',
      '!',
    ),
    variant,
  },
  { crossing: ['input', 'variant'] },
);
define('to_hex', { input: message });
define('from_hex', { input: text('00ff7a', 'ABcd', 'abc', 'a', 'zz', 'abzz', 'abcz', 'ab cd', '0x00', 'é') });
define('from_string', { input: text(MESSAGE, '\ud800', 'a\0b') });
define('to_string', {
  input: also(
    exactly(original.from_string(MESSAGE)),
    { surrogate: hex('eda080'), overlong: hex('c080') },
    { marked: hex('efbbbf41'), long: original.from_string(MESSAGE.repeat(500)) },
  ),
});
const blockSize = unsigned([16, 8], [0, 1, 7, 40, 41, 4096]);
define('unpad', { padded: exactly(define('pad', { unpadded: bytes(40), blockSize })()), blockSize });
for (const name of ['add', 'compare', 'memcmp']) define(name, { a: bytes(12), b: bytes(12) });
for (const name of ['increment', 'is_zero', 'memzero']) define(name, { bytes: bytes(12) });
for (const name of ['output_formats', 'sodium_version_string', 'crypto_kem_primitive']) define(name, {});
define('symbols', {}, { reveal: (_, names) => (names as string[]).filter((name) => !NOT_OFFERED.includes(name)) });
const address = also(
  bytes(16),
  {},
  { IPv4: hex('00000000000000000000ffffc0000201'), gaps: hex('20010000000000010000000000000001') },
);
define('sodium_bin2ip', { address });
formatted('sodium_ip2bin', {
  ip: text(
    '192.0.2.1',
    '::',
    '::1',
    '2001:DB8::1',
    '::ffff:1.2.3.4',
    'fe80::1%eth0',
    '1.2.3',
    '256.0.0.1',
    '01.2.3.4',
    '1::2::3',
    ' ::1',
  ),
});

// Randomness

formatted('randombytes_buf', { length: also(anyLength, {}, literals(70_000)) });
formatted('randombytes_buf_deterministic', { length: anyLength, seed });
define('randombytes_random', {}, { drawsWords: true });
define(
  'randombytes_uniform',
  { bound: unsigned([1000, 0, 1, 2, 256, 2 ** 30 + 1, 2 ** 31 - 1]) },
  { drawsWords: true },
);
define('randombytes_stir', {});
define('randombytes_close', {});

// Encryption

const associatedData = bytes(20, 'associated');
for (const name of ['aegis128l', 'aegis256', 'chacha20poly1305', 'chacha20poly1305_ietf', 'xchacha20poly1305_ietf']) {
  const aead = `crypto_aead_${name}`;
  const secretNonce = { usual: null, valid: { ...ofLengths(0, 8), ...literals(undefined, '') }, doubtful: literals(7) };
  const keyed = { nonce: bytes(size(`${aead}_NPUBBYTES`), 'nonce'), key: bytes(size(`${aead}_KEYBYTES`), 'key') };
  const sealing = { message, associatedData: optional(associatedData), secretNonce, ...keyed };
  const combined = sealedBy(formatted(`${aead}_encrypt`, sealing), size(`${aead}_ABYTES`));
  formatted(`${aead}_decrypt`, { secretNonce, combined, associatedData, ...keyed });
  const { ciphertext, mac } = formatted(`${aead}_encrypt_detached`, sealing)();
  formatted(`${aead}_decrypt_detached`, {
    secretNonce,
    ciphertext: exactly(ciphertext),
    mac: exactly(mac),
    associatedData,
    ...keyed,
  });
}

function defineBox(prefix: string, form: string, keys: Parameters) {
  const seal = formatted(`${prefix}_${form}`, { message, nonce, ...keys });
  const result = seal();
  const box: Parameters = form.startsWith('easy')
    ? { combined: sealedBy(seal, 16) }
    : { ciphertext: exactly(result.ciphertext ?? result.cipher), mac: exactly(result.mac) };
  formatted(`${prefix}_open_${form}`, { ...box, nonce, ...keys });
}

const privateKey = bytes(32, 'private');
const publicKey = montgomeryPoint(formatted('crypto_scalarmult_base', { privateKey })());
const peerKey = montgomeryPoint(original.crypto_scalarmult_base(seededBytes(32, 'peer')));
formatted('crypto_scalarmult', { privateKey, peerKey });
formatted('crypto_kx_client_session_keys', { publicKey, privateKey, peerKey });
formatted('crypto_kx_server_session_keys', { publicKey, privateKey, peerKey });
for (const form of ['easy', 'detached']) defineBox('crypto_secretbox', form, { key });
defineBox('crypto_box_curve25519xchacha20poly1305', 'detached_afternm', { key });
for (const box of ['crypto_box', 'crypto_box_curve25519xchacha20poly1305']) {
  for (const form of ['easy', 'detached']) defineBox(box, form, { peerKey, privateKey });
  defineBox(box, 'easy_afternm', { key });
  formatted(`${box}_beforenm`, { peerKey, privateKey });
  const combined = sealedBy(formatted(`${box}_seal`, { message, publicKey }), 48);
  formatted(`${box}_seal_open`, { combined, publicKey, privateKey });
}

formatted('crypto_stream_chacha20', { length: anyLength, key, nonce: bytes(8) });
for (const [name, nonceBytes] of Object.entries({ chacha20: 8, chacha20_ietf: 12, xchacha20: 24 })) {
  const nonce = bytes(nonceBytes, 'nonce');
  formatted(`crypto_stream_${name}_xor`, { message, nonce, key });
  formatted(`crypto_stream_${name}_xor_ic`, { message, nonce, counter: unsigned([1, 0, 2 ** 31 - 1]), key });
}
for (const name of ['hchacha20', 'hsalsa20']) {
  formatted(`crypto_core_${name}`, { input: bytes(16), key, constant: optional(unchecked(seededBytes(16, name))) });
}

for (const mode of ['', '_ND', '_NDX', '_PFX']) {
  const ipcrypt = `crypto_ipcrypt${mode.toLowerCase()}`;
  const key = bytes(size(`crypto_ipcrypt${mode}_KEYBYTES`), 'key');
  const tweakBytes = size(`crypto_ipcrypt${mode}_TWEAKBYTES`);
  const encrypt = formatted(`${ipcrypt}_encrypt`, {
    address,
    ...(tweakBytes ? { tweak: bytes(tweakBytes) } : {}),
    key,
  });
  formatted(`${ipcrypt}_decrypt`, { encrypted: exactly(encrypt()), key });
}

// Secret streams

const STREAM = 'crypto_secretstream_xchacha20poly1305';
const TAGS = [0, 1, 2, 3];
const startPushing = (library: Library) => library[`${STREAM}_init_push`](key.usual);
const pushEachTag = (library: Library, state: unknown) =>
  TAGS.map((tag) => library[`${STREAM}_push`](state, MESSAGE, null, tag));
const pushing = state((library) => startPushing(library).state);
const thenPush: Signature['reveal'] = (library, result, [state]) => [result, pushEachTag(library, state)];

const recording = withSeededRandomness(() => startPushing(original));
const firstChunk = original[`${STREAM}_push`](recording.state, MESSAGE, associatedData.usual, 0);
const laterChunks = pushEachTag(original, recording.state);
const pullRest = (library: Library, state: unknown) =>
  laterChunks.map((chunk) => library[`${STREAM}_pull`](state, chunk));

define(
  `${STREAM}_init_push`,
  { key, format },
  {
    reveal(library, result) {
      const { state, ...rest } = result as { state: unknown };
      return [rest, pushEachTag(library, state)];
    },
  },
);
define(
  `${STREAM}_push`,
  { pushing, message, associatedData: optional(associatedData), tag: unsigned(TAGS, [4, 255, 256, 258]), format },
  { reveal: thenPush },
);
define(`${STREAM}_rekey`, { pushing }, { reveal: thenPush });
define(
  `${STREAM}_init_pull`,
  { header: exactly(recording.header), key },
  {
    reveal: (library, state) => [
      library[`${STREAM}_pull`](state, firstChunk, associatedData.usual),
      pullRest(library, state),
    ],
  },
);
define(
  `${STREAM}_pull`,
  {
    pulling: state((library) => library[`${STREAM}_init_pull`](recording.header, key.usual)),
    chunk: also(sealed(firstChunk, 17), { 'out of order': laterChunks[0] }),
    associatedData,
    format,
  },
  {
    // The first chunk again: a replay if it was accepted, a second try if it was not.
    reveal: (library, result, [state]) => [
      result,
      library[`${STREAM}_pull`](state, firstChunk, associatedData.usual),
      pullRest(library, state),
    ],
  },
);

// Hashes and authenticators

/** Defines `init` and `update`, which show in what `finish` makes of the state. Returns a state that has had input. */
function defineStreaming(
  prefix: string,
  parameters: Parameters,
  finish: (library: Library, state: unknown, initArgs: unknown[]) => unknown,
): Parameter {
  const initArgs = Object.values(parameters).map(({ usual }) => usual);
  const after =
    (...chunks: unknown[]) =>
    (library: Library) => {
      const state = library[`${prefix}_init`](...initArgs);
      for (const chunk of chunks) library[`${prefix}_update`](state, chunk);
      return state;
    };
  const fed = state(after(MESSAGE), {
    fresh: after(),
    'fed in pieces': after(...Object.values(ofLengths(0, 1, 127, 128, 300))),
  });
  define(`${prefix}_init`, parameters, { reveal: finish });
  define(
    `${prefix}_update`,
    { state: fed, message },
    { reveal: (library, result, [state]) => [result, finish(library, state, initArgs)] },
  );
  return fed;
}

function defineDigest(prefix: string, parameters: Parameters) {
  const state = defineStreaming(prefix, parameters, (library, state) => library[`${prefix}_final`](state));
  formatted(`${prefix}_final`, { state });
}

formatted('crypto_hash', { message });
for (const name of ['sha256', 'sha512', 'sha3256', 'sha3512']) {
  formatted(`crypto_hash_${name}`, { message });
  defineDigest(`crypto_hash_${name}`, {});
}

const HMACS = ['crypto_auth_hmacsha256', 'crypto_auth_hmacsha512', 'crypto_auth_hmacsha512256'];
for (const name of [...HMACS, 'crypto_auth', 'crypto_onetimeauth']) {
  define(`${name}_verify`, { tag: exactly(formatted(name, { message, key })()), signedText, key });
}
for (const name of HMACS) defineDigest(name, { key: optional(also(key, {}, ofLengths(0, 64, 65, 128, 129))) });
const { null: _null, undefined: _undefined, ...oneTimeKeys } = unchecked(key.usual as Uint8Array).doubtful ?? {};
defineDigest('crypto_onetimeauth', { key: { ...key, doubtful: oneTimeKeys } });
for (const name of ['crypto_shorthash', 'crypto_shorthash_siphashx24']) formatted(name, { message, key: bytes(16) });

const hashKey = optional(also(key, ofLengths(1, 15, 65), ofLengths(16, 64)));
const hashLength = unsigned([32, 16, 64], [0, 1, 15, 65]);
formatted('crypto_generichash', { hashLength, message, hashKey });
formatted('crypto_generichash_blake2b_salt_personal', {
  hashLength,
  hashKey,
  salt: optional(bytes(16)),
  personal: optional(bytes(16, 'personal')),
});
formatted('crypto_generichash_final', {
  state: defineStreaming('crypto_generichash', { hashKey, hashLength }, (library, state, [, length]) =>
    library.crypto_generichash_final(state, length),
  ),
  hashLength: unsigned([32], [1, 16, 64]),
});
formatted('crypto_kdf_derive_from_key', {
  length: unsigned([32, 16, 64]),
  id: also(unsigned([1, 0, 2 ** 31 - 1]), literals(-1n, 2n ** 64n), literals(0n, 2n ** 32n, 2n ** 64n - 1n)),
  context: text('context_', 'seven__', 'nine_____', 'éééé', 'éééééééé', 'nul\0here'),
  key,
});

for (const name of ['shake128', 'shake256', 'turboshake128', 'turboshake256']) {
  const xof = `crypto_xof_${name}`;
  const squeeze = (library: Library, state: unknown) =>
    [1, 200].map((length) => library[`${xof}_squeeze`](state, length));
  const state = defineStreaming(xof, {}, squeeze);
  formatted(xof, { length: anyLength, message });
  define(
    `${xof}_init_with_domain`,
    { domain: unsigned([6, 1, 0x1f, 0x7f], [0, 0x80, 0xff, 0x106]) },
    { reveal: squeeze },
  );
  define(
    `${xof}_squeeze`,
    { state, length: anyLength, format },
    { reveal: (library, result, [state]) => [result, squeeze(library, state)] },
  );
  const { parameters } = SIGNATURES[`${xof}_update`];
  parameters.state = also(state, {
    squeezed(library: Library) {
      const state = library[`${xof}_init`]();
      squeeze(library, state);
      return state;
    },
  });
}

// Passwords

const password = also(signedText, {}, literals('', 'a\0b'));
const salt = bytes(16, 'salt');
const keyLength = unsigned([32, 16, 65], [0, 15]);
const argon2 = { opsLimit: unsigned([3, 4], [0, 1, 2]), memLimit: unsigned([8192, 9999, 65536], [0, 8191]) };
define(
  'crypto_pwhash',
  { keyLength, password, salt, ...argon2, algorithm: unsigned([2, 1], [0, 3]), format },
  { crossing: ['opsLimit', 'algorithm'] },
);

const argon2Hash: string = define('crypto_pwhash_str', { password, ...argon2 })();
const stored = (usual: string, ...changes: [string | RegExp, string][]) =>
  also(text(usual, 'nonsense'), {
    cut: usual.slice(0, -4),
    extended: `${usual}$`,
    'with a NUL and more': `${usual}\0more`,
    ...Object.fromEntries(changes.map(([from, to]) => [`${from} as ${to}`, usual.replace(from, to)])),
  });
const hash = stored(
  argon2Hash,
  ['argon2id', 'argon2i'],
  ['argon2id', 'argon2d'],
  ['v=19', 'v=16'],
  ['t=3', 't=0'],
  ['t=3', 't=03'],
  ['p=1', 'p=2'],
);
const unpadded = (bytes: unknown) => original.to_base64(bytes, 3);
const argon2iKey = original.crypto_pwhash(24, MESSAGE, salt.usual, 3, 8192, 1);
hash.valid = { Argon2i: `$argon2i$v=19$m=8,t=3,p=1$${unpadded(salt.usual)}$${unpadded(argon2iKey)}` };
define('crypto_pwhash_str_verify', { hash, signedText });
define('crypto_pwhash_str_needs_rehash', { hash, ...argon2 });

const SCRYPT = 'crypto_pwhash_scryptsalsa208sha256';
const scrypt = { opsLimit: unsigned([32768], [0, 1, 65536]), memLimit: unsigned([2 ** 24], [0, 1, 65536]) };
formatted(SCRYPT, { keyLength, password, salt: bytes(32), ...scrypt });
formatted(`${SCRYPT}_ll`, {
  password,
  salt: password,
  N: unsigned([16, 2], [0, 1, 3]),
  r: unsigned([2, 1], [0, 2 ** 30]),
  p: unsigned([1, 3], [0, 2 ** 30]),
  keyLength,
});
define(`${SCRYPT}_str_verify`, {
  hash: stored(define(`${SCRYPT}_str`, { password, ...scrypt })(), ['$7$', '$8$']),
  signedText,
});

// Signatures

const signer = original.crypto_sign_seed_keypair(seed.usual);
const [signingKey, verifyingKey] = [exactly(signer.privateKey), edwardsPoint(signer.publicKey)];
const malleable = (signed: Uint8Array) =>
  also(sealed(signed, 64), {
    'S + L': Uint8Array.of(...signed.slice(0, 32), ...plusOrder(signed.slice(32, 64)), ...signed.slice(64)),
  });
formatted('crypto_sign_open', { signed: malleable(formatted('crypto_sign', { message, signingKey })()), verifyingKey });
define('crypto_sign_verify_detached', {
  signature: malleable(formatted('crypto_sign_detached', { message, signingKey })()),
  signedText,
  verifyingKey,
});
formatted('crypto_sign_ed25519_pk_to_curve25519', { verifyingKey });
for (const name of ['curve25519', 'pk', 'seed']) formatted(`crypto_sign_ed25519_sk_to_${name}`, { signingKey });

const finishSigning = (library: Library, state: unknown) => library.crypto_sign_final_create(state, signer.privateKey);
const signing = defineStreaming('crypto_sign', {}, finishSigning);
formatted('crypto_sign_final_create', { signing, signingKey });
define('crypto_sign_final_verify', {
  signing: { usual: signing.usual, doubtful: { ...ABSENT, ...signing.valid } },
  signature: malleable(finishSigning(original, (signing.usual as (library: Library) => unknown)(original))),
  verifyingKey,
});

// Groups

for (const [name, point] of Object.entries({ ed25519: edwardsPoint, ristretto255: ristrettoPoint })) {
  const [core, multiply] = [`crypto_core_${name}`, `crypto_scalarmult_${name}`];
  const [x, y] = [scalar('x'), scalar('y')];
  const [p, q] = [x, y].map(({ usual }) => point(original[`${multiply}_base`](usual)));
  define(`${core}_is_valid_point`, { p });
  formatted(`${core}_from_hash`, { hash: unchecked(seededBytes(64, name)) });
  formatted(`${core}_scalar_reduce`, { wide: bytes(64) });
  for (const operation of ['add', 'sub'])
    formatted(`${core}_${operation}`, { p, q: also(q, {}, { 'the other': p.usual }) });
  for (const operation of ['add', 'sub', 'mul']) formatted(`${core}_scalar_${operation}`, { x, y });
  for (const operation of ['negate', 'complement', 'invert']) formatted(`${core}_scalar_${operation}`, { x });
  for (const clamping of name === 'ed25519' ? ['', '_noclamp'] : ['']) {
    formatted(`${multiply}${clamping}`, { x, q });
    formatted(`${multiply}_base${clamping}`, { x });
  }
}
formatted('crypto_core_ed25519_from_uniform', { uniform: unchecked(seededBytes(32, 'uniform')) });

// Key encapsulation

for (const kem of ['crypto_kem', 'crypto_kem_mlkem768', 'crypto_kem_xwing']) {
  const pair = formatted(`${kem}_seed_keypair`, { seed: bytes(size(`${kem}_SEEDBYTES`)) })();
  const publicKey = exactly(pair.publicKey);
  const { ciphertext } = formatted(`${kem}_enc`, { publicKey })();
  formatted(`${kem}_dec`, { ciphertext: exactly(ciphertext), privateKey: exactly(pair.privateKey) });
  if (kem !== 'crypto_kem')
    formatted(`${kem}_enc_deterministic`, { publicKey, seed: bytes(kem.endsWith('xwing') ? 64 : 32) });
}
