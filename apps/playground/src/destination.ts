// Where a result goes: into a Blob that the page offers, or straight to disk if it is large and the browser can.

/** Nothing that is written can be opened before `finish`. */
export interface Destination {
  write(bytes: Uint8Array<ArrayBuffer>): Promise<void>;
  /** Returns the result, unless it is on disk already. */
  finish(): Promise<Blob | undefined>;
  discard(): Promise<void>;
}

type FileHandle = FileSystemFileHandle & { remove?(): Promise<void> };
declare const showSaveFilePicker: ((options: { suggestedName: string }) => Promise<FileHandle>) | undefined;

/** Chromium's room for Blobs can be as little as 500 MiB, and a page cannot ask how much it is. */
const LARGE_BYTES = 4e8;
const MAX_BLOB_BYTES = 2e9;
const USE_COMMAND_LINE = 'Use the `saltworks` command, which takes a file of any size';

/** A browser that has no room for a Blob makes it all the same. Only a read shows that it is lost. */
async function kept(blob: Blob): Promise<Blob> {
  try {
    await blob.slice(-1).arrayBuffer();
    return blob;
  } catch (cause) {
    throw new Error(`the browser has no room left for the result. ${USE_COMMAND_LINE}`, { cause });
  }
}

function inBlob(): Destination {
  const parts: Blob[] = [];
  return {
    write: async (bytes) => void parts.push(await kept(new Blob([bytes]))),
    // Without a type, a browser may guess one from the plaintext and display it.
    finish: () => kept(new Blob(parts, { type: 'application/octet-stream' })),
    discard: async () => void parts.splice(0),
  };
}

/** The browser writes to a temporary file, which takes the chosen name when it is closed. */
async function onDisk(handle: FileHandle): Promise<Destination> {
  const file = await handle.createWritable();
  return {
    write: (bytes) => file.write(bytes),
    finish: () => file.close().then(() => undefined),
    async discard() {
      await file.abort();
      // The dialog has made an empty file.
      if ((await handle.getFile()).size === 0) await handle.remove?.();
    },
  };
}

/** Call it straight from the user's click, as the dialog needs. Closing the dialog rejects with an `AbortError`. */
export async function openDestination(name: string, expectedBytes: number): Promise<Destination> {
  if (expectedBytes > LARGE_BYTES && typeof showSaveFilePicker === 'function') {
    return onDisk(await showSaveFilePicker({ suggestedName: name }));
  }
  if (expectedBytes <= MAX_BLOB_BYTES) return inBlob();
  throw new Error(`the result would be over 2 GB, which this browser cannot save from a page. ${USE_COMMAND_LINE}`);
}
