import { functionArgument, objectArgument, textArgument } from './internal/arguments.ts';
import type { OwnedBytes, Protection } from './types.ts';

export interface RandomSource {
  /** Fills all of `bytes`, which are 4 to 65,536 long, before it returns; or throws. */
  fill(bytes: Uint8Array): void;
}

/** Where Secrets live. */
export interface Allocator {
  /** What this allocator's memory gives now. It becomes `'heap'` if pinning stops working. */
  readonly protection: Protection;
  /** Returns `length` zeroed bytes, or `undefined` to leave this Secret on the heap. */
  allocate(length: number): Uint8Array | undefined;
  /** Takes back what `allocate` returned, already wiped. */
  release(bytes: Uint8Array): void;
  /**
   * Called instead of `release` when a Secret is collected whose bytes `use` has lent. They are not wiped, and a caller
   * may still have a view of them: wipe and reuse them only once their buffer has been collected.
   */
  abandon?(bytes: Uint8Array): void;
}

/**
 * An AEAD with a 32-byte key, a 12-byte nonce and a 16-byte tag. With `writeEarly`, the output overlaps no input and
 * may be written as the call goes, even if it then declines.
 */
export interface NativeAead {
  /** Whether a message of this length is worth offering. Only such messages are. */
  wants(length: number): boolean;
  seal(
    ciphertext: Uint8Array,
    tag: Uint8Array,
    message: Uint8Array,
    nonce: Uint8Array,
    key: Uint8Array,
    associatedData: Uint8Array,
    writeEarly?: boolean,
  ): boolean;
  /** Declines a forgery, so that every refusal is Saltworks' own. */
  open(
    message: Uint8Array,
    ciphertext: Uint8Array,
    tag: Uint8Array,
    nonce: Uint8Array,
    key: Uint8Array,
    associatedData: Uint8Array,
    writeEarly?: boolean,
  ): boolean;
}

/** Where a secretstream stands: the ChaCha20 key (32) and nonce (12) of its next frame. The host only reads them. */
interface FrameKeys {
  readonly key: Uint8Array;
  readonly nonce: Uint8Array;
}

/** Frames of libsodium's secretstream. Each call returns new bytes, or declines with `undefined`. */
interface NativeSecretstream {
  push(keys: FrameKeys, message: Uint8Array, tag: number, associatedData: Uint8Array): OwnedBytes | undefined;
  /** `frame` has at least 17 bytes. Declines a forgery, and a frame in shared memory. */
  pull(
    keys: FrameKeys,
    frame: Uint8Array,
    associatedData: Uint8Array,
  ): { message: OwnedBytes; tag: number } | undefined;
}

export interface Argon2Parameters {
  readonly algorithm: 'argon2id' | 'argon2i';
  readonly passes: number;
  /** At least 8 for each lane. */
  readonly kibibytes: number;
  readonly lanes: number;
}

/**
 * The host's own implementations, each optional. A call either fills its output and returns true, or declines: it
 * writes nothing and returns false. It never throws. Outputs may overlap inputs, so it reads everything before it writes.
 * A hash or an HMAC is of the concatenation of `parts`, and an `out` shorter than the digest gets a prefix.
 */
export interface NativePrimitives {
  readonly aes256gcm?: NativeAead;
  /** RFC 8439. XChaCha20-Poly1305 runs on it too. */
  readonly chacha20poly1305?: NativeAead;
  readonly secretstream?: NativeSecretstream;
  sha256?(out: Uint8Array, parts: readonly Uint8Array[]): boolean;
  sha512?(out: Uint8Array, parts: readonly Uint8Array[]): boolean;
  hmacSha256?(out: Uint8Array, parts: readonly Uint8Array[], key: Uint8Array): boolean;
  hmacSha512?(out: Uint8Array, parts: readonly Uint8Array[], key: Uint8Array): boolean;
  /** Version 1.3. It cannot be interrupted, so the asynchronous forms do without it. */
  argon2?(out: Uint8Array, password: Uint8Array, salt: Uint8Array, parameters: Argon2Parameters): boolean;
  /** RFC 7748, of the base point if there is no `point`. Declines if the result is all zeros. */
  x25519?(out: Uint8Array, scalar: Uint8Array, point?: Uint8Array): boolean;
  /** RFC 8032, into the first 64 bytes of `out`. `secretKey` is a seed and then its public key, already checked. */
  ed25519Sign?(out: Uint8Array, message: Uint8Array, secretKey: Uint8Array): boolean;
}

interface Argon2TaskParameters extends Omit<Argon2Parameters, 'algorithm'> {
  readonly algorithm: 'argon2id' | 'argon2i' | 'argon2d';
  /** By default 19. */
  readonly version?: 16 | 19 | undefined;
  readonly secret?: Uint8Array | undefined;
  readonly associatedData?: Uint8Array | undefined;
}

/** A password hash, with all that it reads. */
export type PasswordTask = { readonly password: Uint8Array; readonly salt: Uint8Array } & (
  | { readonly kind: 'argon2'; readonly parameters: Argon2TaskParameters }
  | { readonly kind: 'scrypt'; readonly parameters: { readonly N: number; readonly r: number; readonly p: number } }
);

export interface TaskListener {
  progress(fraction: number): void;
  /** Called once. `filled` is false if the task was declined, and Saltworks then computes it in slices. */
  end(filled: boolean): void;
  /** Resolves when the call is over, slices included. To bound memory, count a declined task as running until then. */
  readonly finished?: Promise<void>;
}

/** Where the asynchronous forms of Argon2 and scrypt run, off the calling thread. */
export interface Background {
  /**
   * Sets about filling `out`, and never throws. The task's bytes stay as they are until it ends. Returns a function that
   * cancels it, after which neither `out` nor `listener` is touched.
   */
  start(out: Uint8Array, task: PasswordTask, listener: TaskListener): () => void;
}

/** What an adapter tells Saltworks about its host. */
export interface Platform {
  readonly name: string;
  /** By default `crypto.getRandomValues`, looked up at each call. */
  readonly random?: RandomSource;
  /** By default the heap. */
  readonly memory?: Allocator;
  readonly native?: NativePrimitives;
  /** By default there is none, and password hashes run in slices on the calling thread. */
  readonly background?: Background;
}

/** The platform is kept on the global object so that every copy of this package, ESM or CJS, sees the same one. */
const SLOT = /* @__PURE__ */ Symbol.for('saltworks.platform');
const DEFAULT_PLATFORM: Platform = { name: 'default' };

export function currentPlatform(): Platform {
  return (globalThis as { [SLOT]?: Platform })[SLOT] ?? DEFAULT_PLATFORM;
}

/** Replaces the platform for the whole program. Secrets made earlier stay where they are. */
export function setPlatform(platform: Platform): void {
  const { name, random, memory, native, background } = objectArgument(platform, 'platform');
  textArgument(name, 'platform.name');
  if (random !== undefined) functionArgument(random?.fill, 'platform.random.fill');
  if (memory !== undefined) {
    functionArgument(memory?.allocate, 'platform.memory.allocate');
    functionArgument(memory.release, 'platform.memory.release');
  }
  if (native !== undefined) objectArgument(native, 'platform.native');
  if (background !== undefined) functionArgument(background?.start, 'platform.background.start');
  Object.defineProperty(globalThis, SLOT, { value: platform, configurable: true });
}
