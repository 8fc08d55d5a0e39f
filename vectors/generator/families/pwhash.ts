import { argon2d, argon2i, argon2id } from '@noble/hashes/argon2.js';
import sodium from 'libsodium-wrappers-sumo';
import type { Case } from '../../src/format.ts';
import { type Family, rejection, vector, verdict, wrongSizes } from '../cases.ts';
import { around, flipped, type Random } from '../inputs.ts';
import { accepted, call, cString, drawing, sized } from '../libsodium.ts';

const [ARGON2I, ARGON2ID] = [1, 2];
const KIB = 1024;
const STRING_BYTES = 128;

const base64 = (bytes: Uint8Array) => Buffer.from(bytes).toString('base64').replaceAll('=', '');
const verifies = (str: string, passwd: Uint8Array) =>
  call('crypto_pwhash_str_verify', cString(str), ...sized(passwd)) !== false;

function* keys(random: Random): Iterable<Case> {
  const fn = 'crypto_pwhash';
  const usual = { outlen: 32, passwd: random(9), salt: random(16), opslimit: 1, memlimit: 8 * KIB, alg: ARGON2ID };
  const ask = (changes: Partial<typeof usual>) => {
    const args = { ...usual, ...changes };
    const { outlen, passwd, salt, opslimit, memlimit, alg } = args;
    const answer = call(
      fn,
      { output: outlen },
      BigInt(outlen),
      ...sized(passwd),
      salt,
      BigInt(opslimit),
      memlimit,
      alg,
    );
    return verdict(fn, args, answer, 'INVALID_ARGUMENT');
  };
  for (const outlen of around(16, 64, 96, 128, 1024)) yield ask({ outlen });
  // 72 bytes of password make the first hash's input exactly one block.
  for (const length of around(0, 72, 200)) yield ask({ passwd: random(length) });
  for (const memlimit of around(8 * KIB, 9 * KIB, 12 * KIB)) yield ask({ memlimit });
  for (const alg of [ARGON2I, ARGON2ID]) {
    for (const opslimit of [0, 1, 2, 3, 4]) yield ask({ alg, opslimit, memlimit: 19 * KIB });
    // A block of addresses serves 128 blocks of a segment.
    for (const segment of around(128))
      yield ask({ alg, opslimit: alg === ARGON2I ? 3 : 2, memlimit: 4 * segment * KIB });
  }
  yield { ...ask({ alg: ARGON2I, opslimit: 3, memlimit: 5000 * KIB }), heavy: true };
  yield { ...ask({ opslimit: 2, memlimit: 65536 * KIB }), heavy: true };
  yield* wrongSizes(fn, usual, 'salt');
}

/** libsodium writes only one lane and one size, so noble writes these. The verdict is still libsodium's. */
function foreignHash(name: string, passwd: Uint8Array, salt: Uint8Array, m: number, p: number, dkLen: number): string {
  const digest = (name === 'argon2i' ? argon2i : argon2id)(passwd, salt, { m, t: 2, p, dkLen });
  return `$${name}$v=19$m=${m},t=2,p=${p}$${base64(salt)}$${base64(digest)}`;
}

/** Each pair replaces a part of a good hash. */
const EDITS: [string | RegExp, string][] = [
  [/.*/, ''],
  ...['=', '$', '$AAAA', 'A', '\0', '\0more'].map((end): [RegExp, string] => [/$/, end]),
  ...['argon2d', 'argon2i', 'Argon2id'].map((name): [string, string] => ['argon2id', name]),
  ...['', '$v=16', '$v=019', '$v=20'].map((version): [string, string] => ['$v=19', version]),
  ...['m=08', 'm=+8', 'm=', 'm=7', 'm=9', 'm=4294967304'].map((memory): [string, string] => ['m=8', memory]),
  ...['t=0', 't=01', 't=2', 't=4294967297'].map((passes): [string, string] => ['t=1', passes]),
  ...['', ',p=0', ',p=2', ',p=1,data=AA'].map((lanes): [string, string] => [',p=1', lanes]),
  [/\$[^$]*$/, ''],
  [/\$(?=[^$]*$)/, '==$'],
  [/.$/, 'B'],
  [/.$/, 'é'],
];

function* strings(random: Random): Iterable<Case> {
  const passwd = random(12);
  const check = (str: string, password = passwd) =>
    vector('crypto_pwhash_str_verify', { str, passwd: password }, verifies(str, password));
  const [good, independent] = [ARGON2ID, ARGON2I].map((alg) => {
    const args = { passwd, opslimit: alg === ARGON2I ? 3 : 1, memlimit: 8 * KIB + 5, alg, random: random(16) };
    const written = drawing(args.random, () =>
      call(
        'crypto_pwhash_str_alg',
        { output: STRING_BYTES },
        ...sized(passwd),
        BigInt(args.opslimit),
        args.memlimit,
        alg,
      ),
    );
    return { args, str: Buffer.from(accepted(written)).toString().replaceAll('\0', '') };
  });
  for (const { args, str } of [good, independent]) {
    yield vector('crypto_pwhash_str_alg', args, str);
    yield check(str);
    yield check(str, flipped(passwd, 0));
    for (const [opslimit, memlimit] of [1, 3].flatMap((ops) => around(9 * KIB).map((bytes) => [ops, bytes]))) {
      const stale = sodium.crypto_pwhash_str_needs_rehash(str, opslimit, memlimit);
      yield vector('crypto_pwhash_str_needs_rehash', { str, opslimit, memlimit }, Number(stale));
    }
  }
  // For an Argon2i hash, the general function only calls this one.
  yield { ...check(independent.str), fn: 'crypto_pwhash_argon2i_str_verify' };
  for (const [part, replacement] of EDITS) yield check(good.str.replace(part, () => replacement));
  // libsodium refuses these, and so must the drop-in.
  const short = foreignHash('argon2id', passwd, good.args.random, 8, 1, 15);
  const saved = [
    ` ${good.str}`,
    `${good.str}\n`,
    `"${good.str}"`,
    `argon2:${good.str}`,
    good.str.split('$').join('$$'),
  ];
  for (const str of [good.str.replace('m=8,t=1', 't=1,m=8'), `argon2${good.str}`, short, ...saved]) {
    yield { ...check(str), fn: 'sodium.crypto_pwhash_str_verify' };
    yield vector('pwhash.verify', { str, passwd }, true);
  }
  const cut = good.str.slice(0, 30);
  const answer = call('crypto_pwhash_str_needs_rehash', cString(cut), 1n, 8 * KIB);
  const rehashArguments = { str: cut, opslimit: 1, memlimit: 8 * KIB };
  yield rejection('crypto_pwhash_str_needs_rehash', rehashArguments, answer, 'INVALID_ENCODING');

  for (const name of ['argon2i', 'argon2id']) {
    for (const lanes of [2, 3, 4, 7]) yield check(foreignHash(name, passwd, random(16), 21 * lanes, lanes, 32));
  }
  for (const length of [8, 100]) yield check(foreignHash('argon2id', passwd, random(length), 8, 1, 32));
  for (const length of [16, 100]) yield check(foreignHash('argon2id', passwd, random(16), 8, 1, length));
  yield { ...check(foreignHash('argon2id', passwd, random(16), 2400, 300, 32)), heavy: true };
}

/** The tags of RFC 9106, section 5. */
const RFC_TAGS = {
  argon2d: '512b391b6f1162975371d30919734294f868e3be3984f3c1a13a4db9fabe4acb',
  argon2i: 'c814d9d1dc7f37aa13f0d77f2494bda1c8de6b016dd388d29952a4c4672b6ce8',
  argon2id: '0d640df58d78766c08c037a34a8b53c9d01ef0452d75b65eb52520e96b01e659',
};

/** What libsodium lacks. The RFC gives the first answer of each algorithm, and noble the rest. */
function* wholeOfArgon2(random: Random): Iterable<Case> {
  const filled = (length: number, byte: number): Uint8Array => new Uint8Array(length).fill(byte);
  const rfc = {
    passwd: filled(32, 1),
    salt: filled(16, 2),
    secret: filled(8, 3),
    ad: filled(12, 4),
    t: 3,
    m: 32,
    p: 4,
    outlen: 32,
  };
  for (const [type, compute] of Object.entries({ argon2d, argon2i, argon2id })) {
    const tagOf = ({ passwd, salt, secret, ad, t, m, p, outlen }: typeof rfc, version = 19) =>
      compute(passwd, salt, { t, m, p, version, key: secret, personalization: ad, dkLen: outlen });
    const rfcTag = Buffer.from(RFC_TAGS[type as keyof typeof RFC_TAGS], 'hex');
    yield vector('pwhash.deriveKeyRaw', { ...rfc, type }, rfcTag, 'RFC 9106');
    for (const changes of [
      { salt: random(8), secret: random(0), ad: random(0), t: 1, m: 8, p: 1, outlen: 4 },
      { salt: random(129), secret: random(200), ad: random(130), t: 2, m: 35, p: 3, outlen: 65 },
    ]) {
      const args = { ...rfc, ...changes };
      yield vector('pwhash.deriveKeyRaw', { ...args, type }, tagOf(args));
    }
    for (const [field, version] of [
      ['', 16],
      ['$v=16', 16],
      ['$v=19', 19],
    ] as const) {
      const str = `$${type}${field}$m=32,p=4,t=3,data=${base64(rfc.ad)}$${base64(rfc.salt)}$${base64(tagOf(rfc, version))}`;
      yield vector('pwhash.verify', { str, passwd: rfc.passwd, secret: rfc.secret }, true);
    }
  }
}

export const cases: Family = function* (random) {
  yield* keys(random);
  yield* strings(random);
  yield* wholeOfArgon2(random);
};
