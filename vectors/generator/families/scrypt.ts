import { createRequire } from 'node:module';
import type { Case } from '../../src/format.ts';
import { type Family, rejection, vector, verdict, wrongSizes } from '../cases.ts';
import { around, flipped, type Random } from '../inputs.ts';
import { accepted, call, cString, drawing, sized } from '../libsodium.ts';

const native = createRequire(import.meta.url)('sodium-native');

const SCRYPT = 'crypto_pwhash_scryptsalsa208sha256';
const STRING_BYTES = 102;
const MIB = 2 ** 20;
const DIGITS = './0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';

function raw(passwd: Uint8Array, salt: Uint8Array, N: number, r: number, p: number, buflen: number) {
  return call(`${SCRYPT}_ll`, passwd, passwd.length, salt, salt.length, BigInt(N), r, p, { output: buflen }, buflen);
}

function* rawKeys(random: Random): Iterable<Case> {
  const usual = { passwd: random(9), salt: random(11), N: 4, r: 1, p: 1, buflen: 32 };
  const changes = [
    ...[1, ...around(32, 64), 300].map((buflen) => ({ buflen })),
    ...around(0, 64).flatMap((length) => [{ passwd: random(length) }, { salt: random(length) }]),
    ...[0, 1, 2, 3, 6, 512, 2 ** 32].map((N) => ({ N })),
    ...[0, 2, 3, 8, 65].flatMap((count) => [{ r: count }, { p: count }]),
    { N: 256, r: 3, p: 2 },
    { N: 2, r: 513 },
    { r: 2 ** 15, p: 2 ** 15 },
    { N: 2 ** 17 },
  ];
  for (const args of changes.map((change) => ({ ...usual, ...change }))) {
    const answer = raw(args.passwd, args.salt, args.N, args.r, args.p, args.buflen);
    const heavy = (answer && args.N > 1024) || undefined;
    yield { ...verdict(`${SCRYPT}_ll`, args, answer, 'INVALID_ARGUMENT'), heavy };
  }
}

function* keys(random: Random): Iterable<Case> {
  const usual = { outlen: 16, passwd: random(9), salt: random(32), opslimit: 0, memlimit: MIB };
  const changes = [
    {},
    { outlen: 15 },
    ...[0, 4095, 4096, MIB - 1].map((memlimit) => ({ memlimit })),
    ...around(65536).flatMap((opslimit) => around(2 * MIB).map((memlimit) => ({ opslimit, memlimit }))),
    { opslimit: 100000, memlimit: 64 * MIB },
    { opslimit: 524288, memlimit: 16 * MIB },
  ];
  for (const [index, change] of changes.entries()) {
    const args = { ...usual, ...change };
    const { outlen, passwd, salt, opslimit, memlimit } = args;
    const answer = call(SCRYPT, { output: outlen }, BigInt(outlen), ...sized(passwd), salt, BigInt(opslimit), memlimit);
    yield { ...verdict(SCRYPT, args, answer, 'INVALID_ARGUMENT'), heavy: index > 1 || undefined };
  }
  yield* wrongSizes(SCRYPT, usual, 'salt');
}

/** libsodium writes nothing as cheap as N = 4, r = 2, p = 3, nor such salts. The digest and the verdict are its own. */
function cheapHash(passwd: Uint8Array, salt: string): string {
  const digest = accepted(raw(passwd, Buffer.from(salt), 4, 2, 3, 32));
  const value = digest.reduceRight((sum, byte) => 256n * sum + BigInt(byte), 0n);
  const digits = Array.from({ length: 43 }, (_, place) => DIGITS[Number((value >> BigInt(6 * place)) & 63n)]);
  return `$7$00....1....${salt}$${digits.join('')}`;
}

function* strings(random: Random): Iterable<Case> {
  const passwd = random(12);
  const check = (str: string, password = passwd) => {
    const answer = call(`${SCRYPT}_str_verify`, cString(str), ...sized(password));
    return vector(`${SCRYPT}_str_verify`, { str, passwd: password }, answer !== false);
  };

  // libsodium draws the salt, and then noise to fill its output with.
  const drawn = random(32 + STRING_BYTES);
  const limits = { opslimit: 32768, memlimit: MIB / 2 };
  const write = () =>
    call(`${SCRYPT}_str`, { output: STRING_BYTES }, ...sized(passwd), BigInt(limits.opslimit), limits.memlimit);
  const written = Buffer.from(accepted(drawing(drawn, write)));
  const good = written.toString().slice(0, -1);
  yield vector(`${SCRYPT}_str`, { passwd, ...limits, random: drawn.slice(0, 32) }, good);
  yield check(good);

  const rehash = `${SCRYPT}_str_needs_rehash`;
  // Only the costs are read, so a hash need not be computed.
  for (const costs of ['C6..../....', 'C6....0....', 'C5..../....']) {
    const str = `$7$${costs}${good.slice(14)}`;
    for (const opslimit of [MIB / 2 - 1, MIB / 2, MIB - 1, MIB]) {
      for (const memlimit of [16 * MIB, 32 * MIB]) {
        yield vector(rehash, { str, opslimit, memlimit }, Number(native[rehash](cString(str), opslimit, memlimit)));
      }
    }
  }
  for (const str of [good.slice(0, -1), `${good}.`, good.replace('7', '8'), good.replace('.', '!')]) {
    yield rejection(rehash, { str, ...limits }, call(rehash, cString(str), 32768n, MIB), 'INVALID_ENCODING');
  }

  const salt = DIGITS.slice(0, 43);
  const salts = [
    salt,
    salt.slice(1),
    `${salt}a`,
    salt.replace('A', '$'),
    salt.replace('AB', 'é'),
    salt.replace('A', 'é'),
  ];
  for (const text of salts) yield check(cheapHash(passwd, text));
  const cheap = cheapHash(passwd, salt);
  yield check(cheap, flipped(passwd, 0));
  for (const end of ['\0', '\0more', '.']) yield check(cheap + end);
  // libsodium refuses these, and so must the drop-in.
  for (const str of [`${cheap}\n`, `"${cheap}"`, cheap.split('$').join('$$')]) {
    yield { ...check(str), fn: `sodium.${SCRYPT}_str_verify` };
    yield vector('scrypt.verify', { str, passwd }, true);
  }
  for (const length of [0, 3, 14, 58, 100]) yield check(cheap.slice(0, length));
  const replaced = (at: number, text: string) => cheap.slice(0, at) + text + cheap.slice(at + text.length);
  for (const at of [0, 1, 2, 3, 4, 9, 14, 57, 58, 100]) for (const text of '.!$') yield check(replaced(at, text));
  for (const costs of ['U', 'z', '0zzzzzzzzzz']) yield check(replaced(3, costs));
  // The last digit has two spare bits.
  yield check(replaced(100, DIGITS[DIGITS.indexOf(cheap[100]) + 16]));
}

export const cases: Family = function* (random) {
  yield* rawKeys(random);
  yield* keys(random);
  yield* strings(random);
};
