// nacltools' stream format: for each chunk, two netstrings, `&24:` nonce `,` and `&` length `:` box `,`.
import { SaltworksError } from 'saltworks/core';
import * as secretbox from 'saltworks/secretbox';

const CHUNK_BYTES = 8192;
/** Leaves room for writers with larger chunks. */
const MAX_BOX_BYTES = 1 << 20;
/** `&`, the digits of {@link MAX_BOX_BYTES}, and `:`. */
const MAX_PREFIX_BYTES = 9;
const COMMA = 0x2c;

/** Turns pieces of input into pieces of output under the key that the two parties share. */
export type Conversion = (input: AsyncIterable<Uint8Array>, key: secretbox.Key) => AsyncGenerator<Uint8Array>;

const netstring = (bytes: Uint8Array): Uint8Array[] => [Buffer.from(`&${bytes.length}:`), bytes, Buffer.of(COMMA)];

export const sealRecords: Conversion = async function* (input, key) {
  for await (const piece of input) {
    const parts: Uint8Array[] = [];
    for (let start = 0; start < piece.length; start += CHUNK_BYTES) {
      const encrypted = secretbox.encrypt(piece.subarray(start, start + CHUNK_BYTES), key);
      parts.push(...netstring(encrypted.subarray(0, secretbox.NONCE_BYTES)));
      parts.push(...netstring(encrypted.subarray(secretbox.NONCE_BYTES)));
    }
    yield Buffer.concat(parts);
  }
};

const malformed = (cause: string): SaltworksError => new SaltworksError('INVALID_ENCODING', cause);

/** Splits the first netstring from the rest, or returns nothing if it is not all there yet. */
function splitNetstring(bytes: Buffer, checkLength: (length: number) => void): [Buffer, Buffer] | undefined {
  const head = bytes.toString('latin1', 0, MAX_PREFIX_BYTES);
  const prefix = /^&?(\d+):/.exec(head);
  if (!prefix) {
    if (!/^&?\d*$/.test(head)) throw malformed('it does not start with a length; is this the output of crypto-box?');
    if (head.length === MAX_PREFIX_BYTES) throw malformed(`its length is over the limit of ${MAX_BOX_BYTES} bytes`);
    return undefined;
  }
  const length = Number(prefix[1]);
  checkLength(length);
  const end = prefix[0].length + length;
  if (bytes.length <= end) return undefined;
  if (bytes[end] !== COMMA) throw malformed('a comma is missing after the stated length');
  return [bytes.subarray(prefix[0].length, end), bytes.subarray(end + 1)];
}

function checkNonceLength(length: number): void {
  if (length !== 0 && length !== secretbox.NONCE_BYTES) throw malformed(`its nonce has ${length} bytes, not 24`);
}

function checkBoxLength(length: number): void {
  if (length > MAX_BOX_BYTES) throw malformed(`its length is over the limit of ${MAX_BOX_BYTES} bytes`);
}

export const openRecords: Conversion = async function* (input, key) {
  let pending: Buffer = Buffer.alloc(0);
  let record = 1;
  try {
    for await (const piece of input) {
      pending = Buffer.concat([pending, piece]);
      for (; ; record++) {
        const first = splitNetstring(pending, checkNonceLength);
        if (!first) break;
        const [nonce, afterNonce] = first;
        // An empty nonce marks the end.
        if (nonce.length === 0) return;
        const second = splitNetstring(afterNonce, checkBoxLength);
        if (!second) break;
        yield secretbox.open(second[0], nonce, key);
        pending = second[1];
      }
    }
    if (pending.length > 0) throw new SaltworksError('TRUNCATED', 'the input ends inside it');
  } catch (error) {
    if (!(error instanceof SaltworksError)) throw error;
    const cause = error.code === 'AUTHENTICATION_FAILED' ? 'a key is wrong, or the data was changed' : error.message;
    throw new SaltworksError(error.code, `cannot open record ${record}: ${cause}`);
  }
};
