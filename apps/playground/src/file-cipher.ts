// Encrypts a Blob to age, and decrypts one in age or in version 1.
import * as age from 'saltworks/age';
import * as box from 'saltworks/box';
import { parseKey } from 'saltworks/encoding';
import * as secretstream from 'saltworks/secretstream';
import { bytesAt, type Job, SLICE_BYTES, transform } from './blob-stream.ts';
import { textOfSaved } from './key-text.ts';
import { decryptVersion1, headerOf } from './version-1.ts';
import { messageOf } from './wording.ts';

/** A file that was recognised by its header. */
export interface EncryptedFile {
  format: 'age' | 'version 1';
  needs: 'password' | 'identity' | 'key' | 'secretKey';
  /** Takes the text of what it needs. */
  decrypt(secret: string, job: Job): Promise<void>;
}

export interface Recognition {
  seemsEncrypted: boolean;
  encrypted?: EncryptedFile;
  /** Why `encrypted` is missing. */
  fault?: string;
}

/** Reaches past the blanks that armor may start with, and past the top of a mail. */
const GLANCE_BYTES = 8192;
/** A stream hashes its password before it gives any output, and tells no progress of that. */
const DERIVING = 'Deriving the key';

export function encryptFile(file: Blob, options: age.EncryptOptions, job: Job): Promise<void> {
  if (options.password) job.onProgress(DERIVING);
  return transform(file, age.encryptStream(options), 'Encrypting', job);
}

async function asAge(file: Blob): Promise<EncryptedFile> {
  // A slice holds the longest header, even in armor.
  const { needsPassword } = age.inspect(await bytesAt(file, 0, SLICE_BYTES));
  return {
    format: 'age',
    needs: needsPassword ? 'password' : 'identity',
    decrypt(secret, job) {
      if (needsPassword) job.onProgress(DERIVING);
      const options = needsPassword ? { password: secret } : { identities: secret };
      return transform(file, age.decryptStream(options), 'Decrypting', job);
    },
  };
}

async function asVersion1(file: Blob): Promise<EncryptedFile> {
  const header = await headerOf(file);
  return {
    format: 'version 1',
    needs: header.mode === 'recipients' ? 'secretKey' : header.mode,
    decrypt(secret, job) {
      const unlock = {
        password: () => ({ password: secret }),
        key: () => ({ key: parseKey(secret, secretstream.KEY_BYTES) }),
        recipients: () => ({ secretKey: parseKey(secret, box.SECRET_KEY_BYTES) }),
      }[header.mode]();
      return decryptVersion1(file, header, unlock, job);
    },
  };
}

/** Tells a damaged file from one that was never encrypted. It only chooses what the page suggests. */
async function glanceAt(file: File): Promise<EncryptedFile['format'] | undefined> {
  // A file that cannot be read has only its name.
  const bytes = await bytesAt(file, 0, GLANCE_BYTES).catch(() => new Uint8Array());
  // A shell may have saved it as text, in another encoding.
  for (const start of [String.fromCharCode(...bytes), textOfSaved(bytes)]) {
    if (start.startsWith('SALTWRKS')) return 'version 1';
    // Mail and editors put text before armor, and change its dashes.
    if (/^\s*age-encryption\.org\/|BEGIN AGE ENCRYPTED FILE/.test(start)) return 'age';
  }
  if (file.name.endsWith('.age')) return 'age';
  return file.name.endsWith('.enc') ? 'version 1' : undefined;
}

export async function recognise(file: File): Promise<Recognition> {
  const format = await glanceAt(file);
  const seemsEncrypted = format !== undefined;
  if (file.size === 0) return { seemsEncrypted, fault: 'the file is empty' };
  if (!format) return { seemsEncrypted, fault: 'it is neither an age file nor a version 1 file' };
  try {
    return { seemsEncrypted, encrypted: await (format === 'version 1' ? asVersion1(file) : asAge(file)) };
  } catch (error) {
    return { seemsEncrypted, fault: messageOf(error) };
  }
}
