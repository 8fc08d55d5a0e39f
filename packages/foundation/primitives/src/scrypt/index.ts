// scrypt (RFC 7914). It indexes memory by the password, as it is specified to.
import { type OwnKernel, ownMemoryKernel, type Work } from '../memory-hard/own-memory.ts';
import { hmacSha256, sha256 } from '../sha256/index.ts';
import { wasm } from './generated/kernel.ts';
import { CELL_BYTES, type Exports } from './layout.ts';
import { bindPortable } from './portable.ts';

export interface ScryptParameters {
  /** Blocks in the table: a power of two, at least 2. */
  readonly N: number;
  /** The size of a block, in units of 128 bytes. */
  readonly r: number;
  /** Lanes, which are mixed one after another. */
  readonly p: number;
}

const DIGEST_BYTES = 32;
/** Cells mixed in a step: milliseconds on an interpreter. */
const STEP_CELLS = 1024;

const withKernel = /* @__PURE__ */ ownMemoryKernel(wasm, bindPortable);

/** The memory for the lanes, the table and two working blocks. */
export function scryptBytes({ N, r, p }: ScryptParameters): number {
  return (p + N + 2) * 2 * r * CELL_BYTES;
}

/** PBKDF2-HMAC-SHA-256 with one iteration (RFC 8018, section 5.2), after `skipped` digests of its output. */
function pbkdf2(out: Uint8Array, key: Uint8Array, salt: Uint8Array, skipped: number): void {
  const counter = new Uint8Array(4);
  const view = new DataView(counter.buffer);
  for (let at = 0; at < out.length; at += DIGEST_BYTES) {
    view.setUint32(0, skipped + at / DIGEST_BYTES + 1);
    hmacSha256(out.subarray(at, at + DIGEST_BYTES), [salt, counter], key);
  }
}

/** Takes scryptROMix (section 5) from turn `from` up to `to`, of 2 `N`. It starts at `table`, and ends in block `N`. */
function mixTurns(kernel: OwnKernel<Exports>, table: number, { N, r }: ScryptParameters, from: number, to: number) {
  const { bytes, mix, xor } = kernel;
  const cells = 2 * r;
  let turn = from;
  for (; turn < to && turn < N; turn++) mix(table + (turn + 1) * cells, table + turn * cells, r);
  for (; turn < to; turn++) {
    const current = table + (N + (turn & 1)) * cells;
    const at = (current + cells - 1) * CELL_BYTES;
    const chosen = (bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24)) & (N - 1);
    xor(current, table + chosen * cells, r);
    mix(table + (N + 1 - (turn & 1)) * cells, current, r);
  }
}

/**
 * Fills `out` in the last step. It reads `password` and `salt` in the first step, and never again.
 *
 * @throws `LIMIT_EXCEEDED` if the memory cannot be had.
 */
export function scrypt(out: Uint8Array, password: Uint8Array, salt: Uint8Array, parameters: ScryptParameters): Work {
  const { N, r, p } = parameters;
  const blockBytes = 2 * r * CELL_BYTES;
  const stepTurns = Math.ceil(STEP_CELLS / (2 * r));
  // After the blocks come the HMAC key and the salt.
  const keyAt = scryptBytes(parameters);
  const saltAt = keyAt + CELL_BYTES;

  return withKernel(saltAt + salt.length, function* (kernel) {
    const { bytes } = kernel;
    const blockAt = (block: number) => bytes.subarray(block * blockBytes, (block + 1) * blockBytes);
    // HMAC would do the same: hash a key longer than its block, and pad with zeros.
    const key = bytes.subarray(keyAt, saltAt);
    if (password.length > key.length) sha256(key.subarray(0, DIGEST_BYTES), [password]);
    else key.set(password);
    const ownSalt = bytes.subarray(saltAt, saltAt + salt.length);
    ownSalt.set(salt);

    for (let lane = 0; lane < p; lane++) {
      pbkdf2(blockAt(p), key, ownSalt, (lane * blockBytes) / DIGEST_BYTES);
      for (let turn = 0; turn < 2 * N; turn += stepTurns) {
        mixTurns(kernel, p * 2 * r, parameters, turn, Math.min(turn + stepTurns, 2 * N));
        yield (lane + turn / (2 * N)) / p;
      }
      blockAt(lane).set(blockAt(p + N));
    }
    pbkdf2(out, key, bytes.subarray(0, p * blockBytes), 0);
  });
}
