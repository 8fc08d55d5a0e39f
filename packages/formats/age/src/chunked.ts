// Files that arrive in pieces, in bounded memory.
import { concat, type OwnedBytes } from '@saltworks/core';
import {
  bytesArgument,
  invalidArgument,
  isShared,
  NO_BYTES,
  optionsArgument,
  refuseSurplus,
  stateful,
} from '@saltworks/core/internal';
import { encodeUtf8 } from '@saltworks/encoding';
import { createScratch, join, type Scratch } from '@saltworks/keys/internal';
import { type ArmorReader, createArmorReader, createArmorWriter, startsArmor } from './armor.ts';
import { type ChunkRunner, createChunkRunner, OPENING, SEALING, type Way } from './chunk-runner.ts';
import { beginFile, createUnlocker, payloadKeyOf } from './file-key.ts';
import { createHeaderReader } from './header.ts';
import { CHUNK_BYTES, NONCE_BYTES } from './payload.ts';
import type { Suite } from './recipients/kind.ts';
import { cutShort, destroyed, noHeader } from './refusals.ts';
import type { ChunkedCipher, ChunkOptions, DecryptOptions, EncryptOptions } from './types.ts';
import { runNow, type Work } from './work.ts';

/** Takes the next input, or `undefined` for the end. Some of the pieces that it gives may be empty. */
type Advance = (input: Uint8Array | undefined, out?: Uint8Array) => Work<Uint8Array[]>;

/** One direction, with its life cycle: it is destroyed by its end and by any error. */
export interface Session {
  readonly advance: Advance;
  destroy(): void;
}

function sessionOf(start: (scratch: Scratch) => Advance): Session {
  const scratch = createScratch();
  let advance: Advance | undefined;
  function destroy(): void {
    advance = undefined;
    scratch.wipe();
  }
  try {
    advance = start(scratch);
  } finally {
    if (!advance) destroy();
  }
  return {
    *advance(input, out) {
      if (!advance) throw destroyed('stream');
      let goesOn = false;
      try {
        const pieces = yield* advance(input, out);
        // The caller's code may have run meanwhile, and had the keys wiped under this step.
        if (!advance) {
          for (const piece of pieces) piece.fill(0);
          throw destroyed('stream');
        }
        goesOn = input !== undefined;
        return pieces.filter(({ length }) => length > 0);
      } finally {
        if (!goesOn) destroy();
      }
    },
    destroy,
  };
}

/** The caller's code may run during a password's hash, and detach or shrink what the chunks are about to use. */
function* whileIntact<Result>(work: Work<Result>, input = NO_BYTES, out = NO_BYTES): Work<Result> {
  const [inputLength, outLength] = [input.length, out.length];
  const result = yield* work;
  bytesArgument(input, 'input', inputLength);
  bytesArgument(out, 'out', outLength);
  return result;
}

/** Starts the chunks, and wipes the password, the identities and the file key, which they do not need. */
function startChunks(way: Way, key: Uint8Array, { keep, wipe }: Scratch): ChunkRunner {
  const own = join(key);
  wipe();
  return createChunkRunner(way, keep(own), keep);
}

export function encryption(suite: Suite, options: Partial<EncryptOptions>): Session {
  return sessionOf((scratch) => {
    const opening = beginFile(suite, options, scratch.keep);
    const armor = options.armor && createArmorWriter();
    let chunks: ChunkRunner | undefined;
    return function* (input, out) {
      const pieces: Uint8Array[] = [];
      if (!chunks) {
        const { start, key } = yield* whileIntact(opening, input, out);
        chunks = startChunks(SEALING, key, scratch);
        pieces.push(start);
      }
      pieces.push(input ? chunks.update(input, out) : chunks.finish());
      if (!armor) return pieces;
      return pieces.map((piece, index) => encodeUtf8(armor(piece, !input && index === pieces.length - 1)));
    };
  });
}

export function decryption(suite: Suite, options: DecryptOptions): Session {
  return sessionOf((scratch) => {
    const unlock = createUnlocker(suite, options, scratch.keep);
    const headers = createHeaderReader();
    let armor: ArmorReader | false | undefined;
    let fileKey: Uint8Array | undefined;
    let nonce = NO_BYTES;
    let chunks: ChunkRunner | undefined;

    /** Reads the header and the nonce, and returns what follows them. */
    function* readStart(input: Uint8Array, out?: Uint8Array): Work<Uint8Array> {
      let rest = input;
      if (!fileKey) {
        const found = headers.add(input);
        if (!found) return NO_BYTES;
        rest = found.rest;
        fileKey = yield* whileIntact(unlock(found.header), input, out);
      }
      const missing = NONCE_BYTES - nonce.length;
      nonce = concat(nonce, rest.subarray(0, missing));
      if (nonce.length === NONCE_BYTES)
        chunks = startChunks(OPENING, payloadKeyOf(fileKey, nonce, scratch.keep), scratch);
      return rest.subarray(missing);
    }

    return function* (input, out) {
      if (!input) {
        if (armor) armor.finish();
        if (!chunks) throw fileKey ? cutShort('before its last chunk') : noHeader(armor === undefined);
        return [chunks.finish()];
      }
      if (input.length > 0) armor ??= startsArmor(input[0]) && createArmorReader();
      const binary = armor ? armor.add(input) : input;
      const payload = chunks ? binary : yield* readStart(binary, out);
      return chunks ? [chunks.update(payload, out)] : [];
    };
  });
}

function outArgument(out: Uint8Array, input: Uint8Array): Uint8Array {
  if (isShared(bytesArgument(out, 'out'))) throw invalidArgument('out', 'unshared', 'a view of a SharedArrayBuffer');
  const lead = out.byteOffset - input.byteOffset;
  if (out.buffer === input.buffer && lead < input.length && -lead < out.length) {
    throw invalidArgument('out', 'apart from input', 'a view that overlaps it');
  }
  return out;
}

export function chunkedCipherOf({ advance, destroy }: Session): ChunkedCipher {
  /** A piece that was refused is missing from the file, so the cipher must not go on. */
  function produce(step: () => Work<Uint8Array[]>): OwnedBytes[] {
    try {
      return runNow(step()) as OwnedBytes[];
    } catch (error) {
      destroy();
      throw error;
    }
  }
  return stateful<ChunkedCipher>('update', {
    chunkSize: CHUNK_BYTES,
    update: (input: Uint8Array, options?: ChunkOptions) =>
      produce(() => {
        refuseSurplus(options, 'update(input, more)', 'pass one piece a call, and a buffer as { out }');
        // `pieces.flatMap(cipher.update)` passes an index.
        const { out } = optionsArgument(typeof options === 'number' ? undefined : options, ['out']);
        bytesArgument(input, 'input');
        return advance(input, out === undefined ? out : outArgument(out, input));
      }),
    finish: (surplus?: unknown) =>
      produce(() => {
        refuseSurplus(surplus, 'finish()', 'pass data to update()');
        return advance(undefined);
      }),
    destroy,
  });
}
