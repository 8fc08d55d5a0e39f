// The type checker runs this file; nothing executes it.
import type { Bytes, Secret } from '@saltworks/core';
import * as aead from './index.ts';

const { aes256gcm, chacha20poly1305, chacha20poly1305Legacy, xchacha20poly1305 } = aead;
declare const longNonce: aead.Nonce;
declare const shortNonce: Bytes<12, 'nonce'>;
declare const anyBytes: Uint8Array;
declare const derived: Secret<32>;
declare const out: Buffer;
const key = aead.generateKey();

xchacha20poly1305.seal('message', longNonce, key, { associatedData: 'header' });
aes256gcm.seal('message', shortNonce, derived, { associatedData: anyBytes, out }) satisfies Buffer;
chacha20poly1305Legacy.NONCE_BYTES satisfies 8;
new Blob([aead.encrypt('message', key), aes256gcm.open(anyBytes, anyBytes, anyBytes)]);

// @ts-expect-error a nonce is not a key
aead.seal('message', longNonce, longNonce);
// @ts-expect-error each algorithm has its own size of nonce
chacha20poly1305.seal('message', longNonce, anyBytes);
// @ts-expect-error and its own keys
aes256gcm.seal('message', shortNonce, key);
// @ts-expect-error 96 bits are too few to draw at random
aes256gcm.encrypt('message', anyBytes);
// @ts-expect-error the option is associatedData
aead.encrypt('message', key, { additionalData: 'header' });

declare const longTagged: aead.RandomNonceAead<'other key', 16, 16, 32>;
const { tag } = longTagged.sealDetached('message', anyBytes, longTagged.generateKey());
longTagged.openDetached(anyBytes, tag, anyBytes, anyBytes);
// @ts-expect-error a tag keeps its size
aead.openDetached(anyBytes, tag, longNonce, key);
