import type {
  AssociatedDataOptions,
  Bytes,
  Detached,
  Message,
  OutputOptions,
  OwnedBytes,
  Secret,
  SecretInput,
} from '@saltworks/core';

export interface Options<Out extends Uint8Array = Uint8Array> extends AssociatedDataOptions, OutputOptions<Out> {}

/** One algorithm. Its functions need no `this`, and a key made for another algorithm does not compile. */
export interface Aead<
  KeyKind extends string,
  KeySize extends number,
  NonceSize extends number,
  TagSize extends number,
> {
  readonly KEY_BYTES: KeySize;
  readonly NONCE_BYTES: NonceSize;
  readonly TAG_BYTES: TagSize;

  /** Draws a new key. */
  readonly generateKey: () => Secret<KeySize, KeyKind>;

  /**
   * Encrypts under `nonce`, which must never be used twice with one key. The result is the ciphertext, then the tag.
   *
   * @throws `LIMIT_EXCEEDED` if the message is longer than the algorithm's counter allows.
   */
  readonly seal: <Out extends Uint8Array = OwnedBytes>(
    message: Message,
    nonce: Bytes<NonceSize, 'nonce'>,
    key: SecretInput<KeySize, KeyKind>,
    options?: Options<Out>,
  ) => NoInfer<Out>;

  /**
   * Opens what `seal` made. On failure `out` is left as it was.
   *
   * @throws `AUTHENTICATION_FAILED` if anything differs from what was sealed; `TRUNCATED` if there is no whole tag.
   */
  readonly open: <Out extends Uint8Array = OwnedBytes>(
    sealed: Uint8Array,
    nonce: Bytes<NonceSize, 'nonce'>,
    key: SecretInput<KeySize, KeyKind>,
    options?: Options<Out>,
  ) => NoInfer<Out>;

  /** `seal` with the tag apart; `out` takes the ciphertext. */
  readonly sealDetached: <Out extends Uint8Array = OwnedBytes>(
    message: Message,
    nonce: Bytes<NonceSize, 'nonce'>,
    key: SecretInput<KeySize, KeyKind>,
    options?: Options<Out>,
  ) => Detached<NoInfer<Out>, TagSize>;

  /** `open` with the tag apart. */
  readonly openDetached: <Out extends Uint8Array = OwnedBytes>(
    ciphertext: Uint8Array,
    tag: Bytes<TagSize, 'tag'>,
    nonce: Bytes<NonceSize, 'nonce'>,
    key: SecretInput<KeySize, KeyKind>,
    options?: Options<Out>,
  ) => NoInfer<Out>;
}

/** An algorithm whose nonce, of 128 bits or more, is safe to draw at random. */
export interface RandomNonceAead<
  KeyKind extends string,
  KeySize extends number,
  NonceSize extends number,
  TagSize extends number,
> extends Aead<KeyKind, KeySize, NonceSize, TagSize> {
  /** Encrypts under a fresh random nonce, and returns nonce, ciphertext and tag. */
  readonly encrypt: (
    message: Message,
    key: SecretInput<KeySize, KeyKind>,
    options?: AssociatedDataOptions,
  ) => OwnedBytes;

  /**
   * Opens what `encrypt` made.
   *
   * @throws `AUTHENTICATION_FAILED` if anything differs from what was encrypted; `TRUNCATED` without a whole nonce and tag.
   */
  readonly decrypt: (
    encrypted: Uint8Array,
    key: SecretInput<KeySize, KeyKind>,
    options?: AssociatedDataOptions,
  ) => OwnedBytes;
}
