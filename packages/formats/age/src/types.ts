import type { Disposal, Message, OwnedBytes, SaltworksError, Secret } from '@saltworks/core';

/** One recipient, or a whole file of them with comments, as text or bytes. */
export type Recipient = string | Uint8Array;

/** One identity, a whole file of them with comments, or an OpenSSH private key: as text, bytes or a Secret. */
export type Identity = string | Uint8Array | Secret;

export interface IdentityOptions {
  /** Makes an ML-KEM-768 and X25519 identity, which needs age 1.3 or later. */
  postQuantum?: boolean | undefined;
}

/** `using` destroys the identity at the end of the block. */
export interface IdentityPair extends Disposal {
  /** Holds the text `AGE-SECRET-KEY-1...`, with no line end. */
  identity: Secret;
  recipient: string;
}

export interface RecipientOptions {
  /** Who can decrypt: up to 1,024. */
  recipients: Recipient | readonly Recipient[];
  /**
   * Leaves out each key of a type that is not supported, such as RSA, and is told of it: that key's owner cannot
   * decrypt. Without it, such a key is refused.
   */
  onSkippedRecipient?: ((error: SaltworksError) => void) | undefined;
  password?: undefined;
  workFactor?: undefined;
  /** Writes text in place of binary. */
  armor?: boolean | undefined;
}

export interface PasswordOptions {
  password: Message;
  recipients?: undefined;
  onSkippedRecipient?: undefined;
  /** scrypt takes 2 to this power KiB: from 1 to 21, and by default 18, which is 256 MiB. */
  workFactor?: number | undefined;
  /** Writes text in place of binary. */
  armor?: boolean | undefined;
}

export type EncryptOptions = RecipientOptions | PasswordOptions;

/** Give identities, a password, or both if the file may need either. */
export interface DecryptOptions {
  identities?: Identity | readonly Identity[] | undefined;
  /** A string is tried as typed, and then in its other Unicode normal forms. */
  password?: Message | undefined;
  /** The highest `workFactor` that a file may ask for: up to 21, and by default 20, which is 1 GiB. */
  maxWorkFactor?: number | undefined;
}

export interface AsyncOptions {
  /** An `AbortSignal`. Aborting stops a password's hash, and rejects with the signal's reason. */
  signal?: { readonly aborted: boolean; readonly reason?: unknown } | undefined;
  /** Told the fraction done of a password's hash, which never falls and ends at 1. */
  onProgress?: ((fraction: number) => void) | undefined;
}

/** Text with `armor: true`, and else bytes. */
export type Encrypted<Options> = Options extends { armor: true }
  ? string
  : 'armor' extends keyof Options
    ? Options extends { armor?: false | undefined }
      ? OwnedBytes
      : string | OwnedBytes
    : OwnedBytes;

export interface ChunkOptions {
  /**
   * A buffer to use again and again, apart from the input. Output that fits is a view of its start; a header, armor and
   * output that does not fit are allocated. The input's length, plus 1/4096 of that, plus 65,552 bytes always fits.
   */
  out: Uint8Array;
}

/** Turns bytes, split anywhere, into the other side of the format. After any error it is destroyed. */
export interface ChunkedCipher {
  readonly chunkSize: number;
  /** Returns the pieces of output that `input` completes, in order. There may be none. */
  update(input: Uint8Array): OwnedBytes[];
  update(input: Uint8Array, options: ChunkOptions): Uint8Array[];
  /** Returns the last pieces. A decryption is known to be whole only once this has returned. */
  finish(): OwnedBytes[];
  /** Wipes the keys and whatever is held. `finish` does this by itself. */
  destroy(): void;
}

export type CipherStream = TransformStream<Uint8Array, OwnedBytes>;

/** A file that can be read at any offset. `read` must give exactly the bytes asked for. */
export interface RangeSource {
  readonly size: number;
  read(offset: number, length: number): Uint8Array | ArrayBuffer | Promise<Uint8Array | ArrayBuffer>;
}

/** What is used of a `Blob` or a `File`. */
export interface BlobSource {
  readonly size: number;
  slice(start: number, end: number): { arrayBuffer(): Promise<ArrayBuffer> };
}

export interface Reader {
  /** Of the plaintext, in bytes. It is authenticated. */
  readonly size: number;
  /** Decrypts `length` bytes from `offset`, or fewer if the plaintext ends first. Calls may overlap. */
  read(offset: number, length: number, options?: Pick<AsyncOptions, 'signal'>): Promise<OwnedBytes>;
  /** Wipes the key, and rejects the reads that wait. */
  destroy(): void;
}

/** What a header claims. Nothing in it is authenticated until the file is decrypted. */
export interface Inspection {
  armored: boolean;
  needsPassword: boolean;
  /** The type of each stanza, such as `X25519`, `mlkem768x25519`, `ssh-ed25519` or `scrypt`. */
  recipientTypes: string[];
}
