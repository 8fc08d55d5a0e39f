import { SaltworksError } from 'saltworks/core';
import { decodeUtf8 } from 'saltworks/encoding';
import type { Secret } from 'saltworks/memory';
import { deriveKeyAsync, generateSalt } from 'saltworks/pwhash';
import { decrypt, encrypt } from 'saltworks/secretbox';
import { type Costs, checkCosts, type Derivation, formatStored, parseStored } from './stored-format.ts';

const STORAGE_KEY = 'saltworks.notes';

/** Below libsodium's interactive preset, because Hermes interprets Argon2id. */
const DEFAULT_COSTS: Costs = { opsLimit: 2, memLimit: 19 * 1024 * 1024 };

/** The part of AsyncStorage that is needed. `setItem` must replace the value whole or not at all. */
export interface NoteStorage {
  getItem(key: string): Promise<string | null>;
  setItem(key: string, value: string): Promise<void>;
}

type OnProgress = (fraction: number) => void;

interface Unlocked {
  readonly derivation: Derivation;
  readonly key: Secret;
  notes: readonly string[];
}

function decryptNotes(encrypted: Uint8Array, key: Secret): string[] {
  let plaintext: Uint8Array | undefined;
  try {
    plaintext = decrypt(encrypted, key);
    return JSON.parse(decodeUtf8(plaintext));
  } catch (cause) {
    if (!(cause instanceof SaltworksError)) throw cause;
    throw new Error('Wrong password, or the stored notes are damaged.', { cause });
  } finally {
    plaintext?.fill(0);
  }
}

/** Notes under a password. It does one thing at a time; only {@link lock} may interrupt. */
export class Notebook {
  readonly #storage: NoteStorage;
  readonly #costs: Costs;
  #unlocked: Unlocked | undefined;
  /** The signal of the operation in progress. */
  #running: { aborted: boolean } | undefined;

  /** `costs` apply to a new notebook. An existing one keeps those that it was stored with. */
  constructor(storage: NoteStorage, costs: Costs = DEFAULT_COSTS) {
    checkCosts(costs);
    this.#storage = storage;
    this.#costs = costs;
  }

  /** The notes as last stored, or undefined while locked. */
  get notes(): readonly string[] | undefined {
    return this.#unlocked?.notes;
  }

  async exists(): Promise<boolean> {
    return (await this.#storage.getItem(STORAGE_KEY)) !== null;
  }

  /** Stores an empty notebook and unlocks it. It never replaces one. */
  create(password: string, onProgress?: OnProgress): Promise<void> {
    return this.#alone(async () => {
      if (password === '') throw new Error('Choose a password.');
      if (await this.exists()) throw new Error('There are notes here already.');
      const derivation = { ...this.#costs, salt: generateSalt() };
      await this.#open(password, derivation, onProgress, async (key) => {
        await this.#write(derivation, key, []);
        return [];
      });
    });
  }

  unlock(password: string, onProgress?: OnProgress): Promise<void> {
    return this.#alone(async () => {
      const text = await this.#storage.getItem(STORAGE_KEY);
      if (text === null) throw new Error('There are no notes here yet.');
      const { encrypted, ...derivation } = parseStored(text);
      await this.#open(password, derivation, onProgress, (key) => decryptNotes(encrypted, key));
    });
  }

  /** Replaces the notes. If storage fails, it and {@link notes} keep the earlier ones. */
  save(notes: readonly string[]): Promise<void> {
    return this.#alone(async () => {
      const unlocked = this.#unlocked;
      if (!unlocked) throw new Error('The notes are locked.');
      const copy = [...notes];
      await this.#write(unlocked.derivation, unlocked.key, copy);
      unlocked.notes = copy;
    });
  }

  /** Destroys the key. A `create` or `unlock` in progress resolves still locked; a `save` in progress completes. */
  lock(): void {
    if (this.#running) this.#running.aborted = true;
    this.#forget();
  }

  #forget(): void {
    this.#unlocked?.key.destroy();
    this.#unlocked = undefined;
  }

  async #alone(operation: () => Promise<void>): Promise<void> {
    if (this.#running) throw new Error('The notebook is busy.');
    this.#running = { aborted: false };
    try {
      await operation();
    } finally {
      this.#running = undefined;
    }
  }

  async #open(
    password: string,
    derivation: Derivation,
    onProgress: OnProgress | undefined,
    notesUnder: (key: Secret) => string[] | Promise<string[]>,
  ): Promise<void> {
    this.#forget();
    const { salt, ...costs } = derivation;
    const signal = this.#running;
    let key: Secret | undefined;
    try {
      // Keyboards differ in how they encode an accent.
      key = await deriveKeyAsync(password.normalize('NFC'), salt, { ...costs, signal, onProgress });
      const notes = await notesUnder(key);
      if (!signal?.aborted) this.#unlocked = { derivation, key, notes };
    } catch (error) {
      if (!signal?.aborted) throw error;
    } finally {
      if (!this.#unlocked) key?.destroy();
    }
  }

  /** Encrypts before the first `await`, so that locking cannot take the key from under it. */
  async #write(derivation: Derivation, key: Secret, notes: readonly string[]): Promise<void> {
    const text = formatStored({ ...derivation, encrypted: encrypt(JSON.stringify(notes), key) });
    try {
      await this.#storage.setItem(STORAGE_KEY, text);
    } catch (cause) {
      throw new Error('The notes could not be saved. Free some space and try again.', { cause });
    }
  }
}
