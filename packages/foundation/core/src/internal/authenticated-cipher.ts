// The six checked calls of every authenticated cipher. Each picks a layout, and hands it to `sealInto` or `openFrom`.

import type { AssociatedDataOptions, Detached, OutputOptions } from '../cipher-types.ts';
import type { Message, OwnedBytes, SecretInput } from '../types.ts';
import { NO_BYTES } from './allocate.ts';
import {
  bytesArgument,
  messageArgument,
  optionsArgument,
  publicArgument,
  releaseMessage,
  secretArgument,
} from './arguments.ts';
import { afterNonce, combined, detached, type Layout, tagOffset } from './authenticated-cipher-layout.ts';
import type { AuthenticatedCipher } from './authenticated-cipher-types.ts';
import { outputOf, stableInput } from './output.ts';
import { drawRandom } from './randomness.ts';
import { authenticationFailed, sealedArgument } from './refusals.ts';

export type { AuthenticatedCipher, CipherParameters } from './authenticated-cipher-types.ts';

type Options<Out extends Uint8Array> = OutputOptions<Out> & AssociatedDataOptions;

const AEAD_OPTIONS = ['out', 'associatedData'] as const;

/** Checks options. {@link encrypt} and {@link decrypt} leave that to their caller, to keep it out of a secretbox bundle. */
export function cipherOptions<Out extends Uint8Array>(
  cipher: AuthenticatedCipher,
  options: Options<Out> | undefined,
): Options<Out> {
  return optionsArgument(options, cipher.style === 'aead' ? AEAD_OPTIONS : ['out']);
}

/** Pass the result to {@link releaseMessage} when done. */
function associatedDataOf(associatedData: Message | undefined): Uint8Array {
  return associatedData === undefined ? NO_BYTES : messageArgument(associatedData, 'associatedData');
}

/** Checks the arguments, and writes ciphertext and tag where `layout` puts them. */
function sealInto<Out extends Uint8Array>(
  cipher: AuthenticatedCipher,
  message: Message,
  nonce: Uint8Array,
  key: SecretInput,
  { out, associatedData: givenData }: Options<Out>,
  layout: Layout,
): Out {
  const { overhead, ciphertextAt, tagArray } = layout;
  publicArgument(nonce, 'nonce', cipher.nonceBytes);
  const keyBytes = secretArgument(key, 'key', cipher.keyBytes);
  const plaintext = messageArgument(message, 'message');
  let input = plaintext;
  let associatedData: Uint8Array = NO_BYTES;
  try {
    associatedData = associatedDataOf(givenData);
    const result = outputOf(out, plaintext.length + overhead);
    if (out) input = stableInput(plaintext, result, ciphertextAt);
    const tagAt = tagOffset(layout, plaintext.length);
    cipher.seal(result, ciphertextAt, tagArray ?? result, tagAt, input, nonce, keyBytes, associatedData);
    return result;
  } finally {
    if (input !== plaintext) input.fill(0);
    releaseMessage(plaintext, message);
    releaseMessage(associatedData, givenData);
  }
}

export function seal<Out extends Uint8Array = OwnedBytes>(
  cipher: AuthenticatedCipher,
  message: Message,
  nonce: Uint8Array,
  key: SecretInput,
  options?: Options<Out>,
): Out {
  return sealInto(cipher, message, nonce, key, cipherOptions(cipher, options), combined(cipher));
}

export function sealDetached<Out extends Uint8Array = OwnedBytes, TagSize extends number = 16>(
  cipher: AuthenticatedCipher,
  message: Message,
  nonce: Uint8Array,
  key: SecretInput,
  options?: Options<Out>,
): Detached<Out, TagSize> {
  const tag = new Uint8Array(cipher.tagBytes) as OwnedBytes<TagSize, 'tag'>;
  const ciphertext = sealInto(cipher, message, nonce, key, cipherOptions(cipher, options), detached(tag));
  return { ciphertext, tag };
}

/** Seals under a random nonce, which it puts in front. */
export function encrypt<Out extends Uint8Array = OwnedBytes>(
  cipher: AuthenticatedCipher,
  message: Message,
  key: SecretInput,
  checkedOptions: Options<Out> = {},
): Out {
  const nonce = drawRandom(new Uint8Array(cipher.nonceBytes));
  const result = sealInto(cipher, message, nonce, key, checkedOptions, afterNonce(cipher));
  result.set(nonce);
  return result;
}

/** Checks the arguments, and opens the ciphertext and tag that lie where `layout` says. */
function openFrom<Out extends Uint8Array>(
  cipher: AuthenticatedCipher,
  sealed: Uint8Array,
  nonce: Uint8Array,
  key: SecretInput,
  { out, associatedData: givenData }: Options<Out>,
  layout: Layout,
): Out {
  const { overhead, ciphertextAt, tagArray } = layout;
  sealedArgument(sealed, 'ciphertext', overhead);
  publicArgument(nonce, 'nonce', cipher.nonceBytes);
  const keyBytes = secretArgument(key, 'key', cipher.keyBytes);
  const message = outputOf(out, sealed.length - overhead);
  const tagAt = tagOffset(layout, message.length);

  // The caller's `out` must stay untouched if the tag is wrong. Our own buffer need not: we wipe it and never return it.
  const verifyFirst = message === out;
  const input = verifyFirst ? stableInput(sealed, message, -ciphertextAt) : sealed;
  const associatedData = associatedDataOf(givenData);
  try {
    if (
      cipher.open(input, ciphertextAt, tagArray ?? input, tagAt, message, nonce, keyBytes, associatedData, verifyFirst)
    )
      return message;
  } finally {
    releaseMessage(associatedData, givenData);
  }
  if (!verifyFirst) message.fill(0);
  throw authenticationFailed('ciphertext', 'wrong key or nonce, or changed data');
}

export function open<Out extends Uint8Array = OwnedBytes>(
  cipher: AuthenticatedCipher,
  sealed: Uint8Array,
  nonce: Uint8Array,
  key: SecretInput,
  options?: Options<Out>,
): Out {
  return openFrom(cipher, sealed, nonce, key, cipherOptions(cipher, options), combined(cipher));
}

export function openDetached<Out extends Uint8Array = OwnedBytes>(
  cipher: AuthenticatedCipher,
  ciphertext: Uint8Array,
  tag: Uint8Array,
  nonce: Uint8Array,
  key: SecretInput,
  options?: Options<Out>,
): Out {
  // Read the options first: a getter among them could resize the tag after its length was checked.
  const { out, associatedData } = cipherOptions(cipher, options);
  const layout = detached(bytesArgument(tag, 'tag', cipher.tagBytes));
  return openFrom(cipher, ciphertext, nonce, key, { out, associatedData }, layout);
}

/** Opens what {@link encrypt} made. */
export function decrypt<Out extends Uint8Array = OwnedBytes>(
  cipher: AuthenticatedCipher,
  encrypted: Uint8Array,
  key: SecretInput,
  checkedOptions: Options<Out> = {},
): Out {
  const layout = afterNonce(cipher);
  const nonce = sealedArgument(encrypted, 'ciphertext', layout.overhead).subarray(0, cipher.nonceBytes);
  return openFrom(cipher, encrypted, nonce, key, checkedOptions, layout);
}
