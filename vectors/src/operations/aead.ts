import {
  type Aead,
  aegis128l,
  aegis256,
  aes256gcm,
  chacha20poly1305,
  chacha20poly1305Legacy,
  decrypt,
  encrypt,
  xchacha20poly1305,
} from '@saltworks/aead';
import { type Operations, withRandomness } from '../operation.ts';

function algorithm<Kind extends string, KeySize extends number, NonceSize extends number, TagSize extends number>(
  name: string,
  aead: Aead<Kind, KeySize, NonceSize, TagSize>,
): Operations {
  const prefix = `crypto_aead_${name}`;
  const { seal, open, sealDetached, openDetached } = aead as unknown as Aead<string, number, number, number>;
  return {
    [`${prefix}_encrypt`]: ({ m, ad, npub, k }) => seal(m, npub, k, { associatedData: ad }),
    [`${prefix}_decrypt`]: ({ c, ad, npub, k }) => open(c, npub, k, { associatedData: ad }),
    [`${prefix}_encrypt_detached`]: ({ m, ad, npub, k }) => {
      const sealed = sealDetached(m, npub, k, { associatedData: ad });
      return [sealed.ciphertext, sealed.tag];
    },
    [`${prefix}_decrypt_detached`]: ({ c, mac, ad, npub, k }) => openDetached(c, mac, npub, k, { associatedData: ad }),
  };
}

export const operations: Operations = {
  ...algorithm('xchacha20poly1305_ietf', xchacha20poly1305),
  ...algorithm('chacha20poly1305_ietf', chacha20poly1305),
  ...algorithm('chacha20poly1305', chacha20poly1305Legacy),
  ...algorithm('aes256gcm', aes256gcm),
  ...algorithm('aegis128l', aegis128l),
  ...algorithm('aegis256', aegis256),
  'aead.encrypt': ({ m, ad, npub, k }) => withRandomness(npub, () => encrypt(m, k, { associatedData: ad })),
  'aead.decrypt': ({ c, ad, k }) => decrypt(c, k, { associatedData: ad }),
};
