// Reads any part of a file, fetching only its header, its last chunk and the chunks asked for.
import { concat, type OwnedBytes } from '@saltworks/core';
import {
  abortableOptions,
  allocate,
  copy,
  integerArgument,
  signalArgument,
  stateful,
  throwIfAborted,
  withTemporary,
} from '@saltworks/core/internal';
import { createScratch } from '@saltworks/keys/internal';
import { startsArmor } from './armor.ts';
import { createUnlocker, decryptOptions, payloadKeyOf } from './file-key.ts';
import { createHeaderReader, type Header } from './header.ts';
import { CHUNK_BYTES, chunkCount, NONCE_BYTES, openChunks, openedLength, SEALED_CHUNK_BYTES } from './payload.ts';
import { type File, fileOf, type Signal } from './range-source.ts';
import type { Suite } from './recipients/kind.ts';
import { cutShort, malformed, noHeader } from './refusals.ts';
import type { BlobSource, DecryptOptions, RangeSource, Reader } from './types.ts';
import { ASYNC_OPTIONS, runLater } from './work.ts';

/** Holds most headers. Each further fetch doubles what has been read. */
const FIRST_FETCH_BYTES = 4096;
/** A long range is fetched this many chunks at a time, so that its ciphertext is never all in memory. */
const CHUNKS_PER_FETCH = 128;

async function readStart(
  { size, lend }: File,
  signal: Signal | undefined,
): Promise<{ header: Header; nonce: Uint8Array; chunksAt: number }> {
  const fetch = (offset: number, length: number) => lend(offset, length, signal, copy);
  const headers = createHeaderReader();
  for (let at = 0; at < size; ) {
    const bytes = await fetch(at, Math.max(at, FIRST_FETCH_BYTES));
    if (at === 0 && startsArmor(bytes[0]))
      throw malformed('text, which has no ranges', 'armored', 'for armor, use decryptStream');
    at += bytes.length;
    const found = headers.add(bytes);
    if (!found) continue;
    const chunksAt = at - found.rest.length + NONCE_BYTES;
    if (chunksAt > size) throw cutShort('before its last chunk');
    const nonce = found.rest.subarray(0, NONCE_BYTES);
    return {
      header: found.header,
      nonce: chunksAt > at ? concat(nonce, await fetch(at, chunksAt - at)) : nonce,
      chunksAt,
    };
  }
  throw noHeader(size === 0);
}

function readerOf(
  { size: fileSize, lend, check, close }: File,
  chunksAt: number,
  key: Uint8Array,
): Reader & { verifyEnd(signal: Signal | undefined): Promise<void> } {
  const size = openedLength(fileSize - chunksAt);
  const count = chunkCount(fileSize - chunksAt, SEALED_CHUNK_BYTES);

  /** Opens the chunks from `first` to before `end`, and writes what lies in `out`, which starts at `offset`. */
  function openInto(out: Uint8Array, offset: number, sealed: Uint8Array, first: number, end: number): void {
    for (let index = first; index < end; index++) {
      const chunk = sealed.subarray((index - first) * SEALED_CHUNK_BYTES).subarray(0, SEALED_CHUNK_BYTES);
      const open = (into: Uint8Array): void => openChunks(into, chunk, key, index, index === count - 1);
      const length = Math.min(CHUNK_BYTES, size - index * CHUNK_BYTES);
      const at = index * CHUNK_BYTES - offset;
      if (at >= 0 && at + length <= out.length) open(out.subarray(at, at + length));
      else {
        withTemporary(length, (whole) => {
          open(whole);
          out.set(whole.subarray(Math.max(0, -at), out.length - at), Math.max(0, at));
        });
      }
    }
  }

  function fill(
    out: Uint8Array,
    offset: number,
    first: number,
    end: number,
    signal: Signal | undefined,
  ): Promise<void> {
    return lend(chunksAt + first * SEALED_CHUNK_BYTES, (end - first) * SEALED_CHUNK_BYTES, signal, (sealed) =>
      openInto(out, offset, sealed, first, end),
    );
  }

  return {
    size,
    verifyEnd: (signal) => fill(allocate(0), size, count - 1, count, signal),
    async read(offset, length, options): Promise<OwnedBytes> {
      const signal = signalArgument(abortableOptions(options, ['signal']).signal);
      check(signal);
      integerArgument(offset, 'offset', 0, size);
      const out = allocate(Math.min(integerArgument(length, 'length'), size - offset));
      const end = out.length && Math.ceil((offset + out.length) / CHUNK_BYTES);
      try {
        for (let first = Math.floor(offset / CHUNK_BYTES); first < end; first += CHUNKS_PER_FETCH) {
          await fill(out, offset, first, Math.min(end, first + CHUNKS_PER_FETCH), signal);
        }
        return out;
      } catch (error) {
        out.fill(0);
        throw error;
      }
    },
    destroy() {
      close();
      key.fill(0);
    },
  };
}

export async function openRanges(
  suite: Suite,
  source: RangeSource | BlobSource,
  given: DecryptOptions,
): Promise<Reader> {
  const options = decryptOptions(given, ASYNC_OPTIONS);
  const file = fileOf(source);
  const secrets = createScratch();
  const payloadKey = createScratch();
  try {
    const unlock = createUnlocker(suite, options, secrets.keep);
    throwIfAborted(signalArgument(options.signal));
    const { header, nonce, chunksAt } = await readStart(file, options.signal);
    const key = payloadKeyOf(await runLater(unlock(header), options), nonce, payloadKey.keep);
    const { verifyEnd, ...reader } = readerOf(file, chunksAt, key);
    // The size is known to be true only once the last chunk has opened as the last.
    await verifyEnd(options.signal);
    throwIfAborted(options.signal);
    return stateful('read', reader);
  } catch (error) {
    payloadKey.wipe();
    throw error;
  } finally {
    secrets.wipe();
  }
}
