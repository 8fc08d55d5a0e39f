// OpenSSH's Ed25519 keys (RFC 8709, and PROTOCOL.key of OpenSSH). A field is a 32-bit big-endian length, then its bytes.
//
//   public blob:   type, key
//   private file:  magic, cipher, kdf, kdf options, a count of 1, public blob, and one field that holds:
//                  a check number twice, type, key, seed and key, comment, and the padding 1, 2, 3 ...
import { equal } from '@saltworks/core';
import { encodeUtf8, toBase64 } from '@saltworks/encoding';
import {
  hasAt,
  type KeyEntry,
  keyWithin,
  sshAlgorithmOf,
  stringOf,
  tryDecodeBase64,
} from '@saltworks/encoding/internal';
import { writePem } from './pem.ts';
import {
  KEY_BYTES,
  malformed,
  mismatchedHalves,
  otherAlgorithm,
  severalKeys,
  sized,
  underPassphrase,
  wrongKey,
} from './refusals.ts';
import { join, type Keep } from './scratch.ts';

const FORMAT = 'OpenSSH';
const TYPE = 'ssh-ed25519';
const MAGIC = 'openssh-key-v1\0';
const BLOCK_BYTES = 8;
const LINE_LENGTH = 70;

interface FieldReader {
  take(length: number): Uint8Array;
  number(): number;
  field(): Uint8Array;
  rest(): Uint8Array;
}

function readerOf(bytes: Uint8Array): FieldReader {
  let offset = 0;
  function take(length: number): Uint8Array {
    if (length > bytes.length - offset) throw malformed(FORMAT, 'a key that is cut short');
    offset += length;
    return bytes.subarray(offset - length, offset);
  }
  const number = (): number => take(4).reduce((sum, byte) => 256 * sum + byte, 0);
  return { take, number, field: () => take(number()), rest: () => bytes.subarray(offset) };
}

const spells = (bytes: Uint8Array, text: string): boolean =>
  bytes.length === text.length && hasAt(bytes, 0, text) !== 0;

function readTypeAndKey({ field }: FieldReader): Uint8Array {
  const type = field();
  if (!spells(type, TYPE)) throw otherAlgorithm(sshAlgorithmOf(stringOf(type.subarray(0, 64))));
  return sized(field(), FORMAT);
}

export function readOpenSshBlob(blob: Uint8Array): Uint8Array {
  const reader = readerOf(blob);
  const publicKey = readTypeAndKey(reader);
  if (reader.rest().length > 0) throw malformed(FORMAT, 'stray bytes after the public key');
  return publicKey;
}

/** Reads a line of a `.pub`, `authorized_keys` or `known_hosts` file. The text is public. */
export function readOpenSshLine({ label, body, comment, standing }: KeyEntry): Uint8Array {
  if (standing === 'revoked' || standing === 'commented') {
    throw wrongKey(
      'struck-out',
      `a key that is ${standing === 'revoked' ? 'marked @revoked' : 'commented out'}`,
      'pass one that is in use',
    );
  }
  if (!body) throw malformed(FORMAT, 'no line with a key type and then its base64', 'pass the whole line, in quotes');
  if (comment && keyWithin(comment) === 'an SSH key') throw severalKeys(2);
  const blob = tryDecodeBase64(body);
  if (typeof blob === 'string') throw malformed(FORMAT, `base64 with ${blob}`);
  const publicKey = readOpenSshBlob(blob);
  if (label !== TYPE) throw malformed(FORMAT, 'a line that names another type than its key has');
  return publicKey;
}

/** Reads the decoded body of a private file, into views of it. The caller checks that the seed gives the public key. */
export function readOpenSshPrivate(bytes: Uint8Array): { secret: Uint8Array; publicKey: Uint8Array } {
  const file = readerOf(bytes);
  if (!spells(file.take(MAGIC.length), MAGIC)) throw malformed(FORMAT, 'a body that is not openssh-key-v1');
  const [cipher, kdf, kdfOptions] = [file.field(), file.field(), file.field()];
  const count = file.number();
  if (count !== 1) throw malformed(FORMAT, `a file of ${count} keys`);
  const publicKey = readOpenSshBlob(file.field());
  if (!spells(cipher, 'none')) throw underPassphrase("ssh-keygen -p -N '' -f COPY_OF_FILE");
  const section = readerOf(file.field());
  const checked = equal(section.take(4), section.take(4));
  if (!checked || !spells(kdf, 'none') || kdfOptions.length > 0 || file.rest().length > 0) {
    throw malformed(FORMAT, 'a damaged private file');
  }
  const repeated = readTypeAndKey(section);
  const pair = section.field();
  const last = sized(pair.subarray(KEY_BYTES), FORMAT);
  section.field(); // The comment.
  if (section.rest().some((byte, index) => byte !== index + 1)) throw malformed(FORMAT, 'damaged padding');
  if (!equal(repeated, publicKey) || !equal(last, publicKey)) throw mismatchedHalves();
  return { secret: pair.subarray(0, KEY_BYTES), publicKey };
}

const uint32 = (value: number): string => String.fromCharCode(...[24, 16, 8, 0].map((bits) => (value >> bits) & 0xff));
const fields = (...values: (Uint8Array | string)[]): (Uint8Array | string)[] =>
  values.flatMap((value) => [uint32(value.length), value]);

export function writeOpenSshLine(publicKey: Uint8Array, comment: string, keep: Keep): string {
  return `${TYPE} ${toBase64(keep(join(...fields(TYPE, publicKey))))}${comment && ` ${comment}`}`;
}

export function writeOpenSshPrivate(seed: Uint8Array, publicKey: Uint8Array, comment: string, keep: Keep): string {
  // The check number only shows a wrong passphrase, so with none it need not be random.
  const check = publicKey.subarray(0, 4);
  const key = keep(join(check, check, ...fields(TYPE, publicKey, keep(join(seed, publicKey)), encodeUtf8(comment))));
  const section = keep(join(key, '\x01\x02\x03\x04\x05\x06\x07'.slice(0, -key.length & (BLOCK_BYTES - 1))));
  const blob = keep(join(...fields(TYPE, publicKey)));
  const file = keep(join(MAGIC, ...fields('none', 'none', ''), uint32(1), ...fields(blob, section)));
  return writePem('OPENSSH PRIVATE KEY', file, LINE_LENGTH);
}
