import { createDecipheriv } from 'node:crypto';
import { createRequire } from 'node:module';
import { aead, box, type core, hazmat, random, sealedBox, secretbox } from 'saltworks';
import * as xBox from 'saltworks/box/xchacha20';
import * as xSealedBox from 'saltworks/sealed-box/xchacha20';
import * as xSecretbox from 'saltworks/secretbox/xchacha20';
import { computed, type Format, type Formats, libsodium, MESSAGE, type Sample, utf8 } from './format.ts';

type Method<Result = Uint8Array> = (...parameters: unknown[]) => Result;

interface Cipher
  extends Record<'seal' | 'open' | 'openDetached', Method>,
    Partial<Record<'encrypt' | 'decrypt', Method>> {
  NONCE_BYTES: number;
  sealDetached: Method<{ ciphertext: Uint8Array; tag: Uint8Array }>;
}

interface Family {
  makeKeys(): Sample;
  /** The arguments after the nonce. */
  tail(sample: Sample): unknown[];
  tagComesFirst: boolean;
  confirm(sealed: Uint8Array, nonce: Uint8Array, sample: Sample): Uint8Array;
}

function layouts(name: string, anyCipher: object, { makeKeys, tail, tagComesFirst, confirm }: Family): Formats {
  const { NONCE_BYTES, seal, open, sealDetached, openDetached, encrypt, decrypt } = anyCipher as Cipher;
  const making = (write: (nonce: Uint8Array, rest: unknown[]) => Sample) => (): Sample => {
    const keys = makeKeys();
    return { ...keys, ...write(random.randomBytes(NONCE_BYTES), tail(keys)), expected: MESSAGE };
  };
  const formats: Formats = {
    [`${name} seal`]: {
      make: making((nonce, rest) => ({ nonce, sealed: seal(MESSAGE, nonce, ...rest) })),
      read: (sample) => open(sample.sealed, sample.nonce, ...tail(sample)),
      confirm: (sample) => confirm(sample.sealed, sample.nonce, sample),
    },
    [`${name} sealDetached`]: {
      make: making((nonce, rest) => ({ nonce, ...sealDetached(MESSAGE, nonce, ...rest) })),
      read: (sample) => openDetached(sample.ciphertext, sample.tag, sample.nonce, ...tail(sample)),
      confirm({ tag, ciphertext, ...sample }) {
        return confirm(Buffer.concat(tagComesFirst ? [tag, ciphertext] : [ciphertext, tag]), sample.nonce, sample);
      },
    },
  };
  if (!encrypt || !decrypt) return formats;
  formats[`${name} encrypt`] = {
    make: making((_, rest) => ({ encrypted: encrypt(MESSAGE, ...rest) })),
    read: (sample) => decrypt(sample.encrypted, ...tail(sample)),
    confirm: ({ encrypted, ...sample }) =>
      confirm(encrypted.slice(NONCE_BYTES), encrypted.slice(0, NONCE_BYTES), sample),
  };
  return formats;
}

const secretboxes = (open: string): Family => ({
  makeKeys: () => ({ key: secretbox.generateKey().expose() }),
  tail: ({ key }) => [key],
  tagComesFirst: true,
  confirm: (sealed, nonce, { key }) => libsodium(open, sealed, nonce, key),
});

export const boxKeys = (): Sample => ({
  publicKey: box.keyPair().publicKey,
  secretKey: box.keyPair().secretKey.expose(),
});

const boxes = (prefix: string): Family => ({
  makeKeys: boxKeys,
  tail: ({ publicKey, secretKey }) => [publicKey, secretKey],
  tagComesFirst: true,
  confirm: (sealed, nonce, keys) => libsodium(`${prefix}_open_easy`, sealed, nonce, keys.publicKey, keys.secretKey),
});

function aeadLayouts(name: string, cipher: { generateKey(): core.Secret }, confirm: Family['confirm']): Formats {
  return layouts(`aead.${name}`, cipher, {
    makeKeys: () => ({ key: cipher.generateKey().expose(), dataText: utf8('row 7') }),
    tail: ({ key, dataText }) => [key, { associatedData: dataText }],
    tagComesFirst: false,
    confirm,
  });
}

function openWithNode(sealed: Uint8Array, nonce: Uint8Array, { key, dataText }: Sample): Uint8Array {
  const decipher = createDecipheriv('aes-256-gcm', key, nonce).setAAD(dataText).setAuthTag(sealed.subarray(-16));
  return Buffer.concat([decipher.update(sealed.subarray(0, -16)), decipher.final()]);
}

const AEADS = [
  ['xchacha20poly1305', 'xchacha20poly1305_ietf'],
  ['chacha20poly1305', 'chacha20poly1305_ietf'],
  ['chacha20poly1305Legacy', 'chacha20poly1305'],
  ['aegis128l', 'aegis128l'],
  ['aegis256', 'aegis256'],
] as const;

function sealedBoxes({ seal, open }: typeof sealedBox | typeof xSealedBox, prefix: string): Format {
  return {
    make() {
      const { publicKey, secretKey } = box.keyPair();
      return { publicKey, secretKey: secretKey.expose(), sealed: seal(MESSAGE, publicKey), expected: MESSAGE };
    },
    read: ({ sealed, publicKey, secretKey }) => open(sealed, { publicKey, secretKey }),
    confirm: ({ sealed, publicKey, secretKey }) => libsodium(`${prefix}_seal_open`, sealed, publicKey, secretKey),
  };
}

const ADDRESS = '2001:db8::7';

function addresses(name: 'ipcrypt' | 'ipcryptPfx' | 'ipcryptNd' | 'ipcryptNdx', prefix: string): Formats {
  const cipher = hazmat[name];
  const format: Format = {
    make() {
      const key = cipher.generateKey().expose() as never;
      return { key, encrypted: cipher.encrypt(hazmat.parseIp(ADDRESS), key), expected: utf8(ADDRESS) };
    },
    read: ({ encrypted, key }) => utf8(hazmat.formatIp(cipher.decrypt(encrypted, key))),
    confirm: ({ encrypted, key }) => utf8(libsodium('sodium_bin2ip', libsodium(`${prefix}_decrypt`, encrypted, key))),
  };
  return { [`hazmat.${name}`]: format };
}

const native: Record<string, Method<void>> = createRequire(import.meta.url)('sodium-native');

/** `theirs` is a function of sodium-native, since libsodium.js has no bare Salsa20. */
function rawStream(name: 'salsa20' | 'xsalsa20' | 'chacha20' | 'chacha20Ietf' | 'xchacha20', theirs: string): Formats {
  const { NONCE_BYTES, xor } = hazmat[name];
  const format = computed(
    () => ({ key: random.randomBytes(32), nonce: random.randomBytes(NONCE_BYTES), message: MESSAGE }),
    ({ message, nonce, key }) => xor(message, nonce, key),
    ({ message, nonce, key }) => {
      const out = Buffer.alloc(message.length);
      native[theirs](out, message, nonce, key);
      return out;
    },
  );
  return { [`hazmat.${name}`]: format };
}

export const X_BOX = 'crypto_box_curve25519xchacha20poly1305';

export const CIPHERS: Formats = Object.assign(
  layouts('secretbox', secretbox, secretboxes('crypto_secretbox_open_easy')),
  layouts('secretbox/xchacha20', xSecretbox, secretboxes(`${X_BOX}_open_easy_afternm`)),
  layouts('box', box, boxes('crypto_box')),
  layouts('box/xchacha20', xBox, boxes(X_BOX)),
  { 'sealed-box': sealedBoxes(sealedBox, 'crypto_box'), 'sealed-box/xchacha20': sealedBoxes(xSealedBox, X_BOX) },
  ...AEADS.map(([name, theirs]) =>
    aeadLayouts(name, aead[name], (sealed, nonce, { key, dataText }) =>
      libsodium(`crypto_aead_${theirs}_decrypt`, null, sealed, dataText, nonce, key),
    ),
  ),
  aeadLayouts('aes256gcm', aead.aes256gcm, openWithNode),
  addresses('ipcrypt', 'crypto_ipcrypt'),
  addresses('ipcryptPfx', 'crypto_ipcrypt_pfx'),
  addresses('ipcryptNd', 'crypto_ipcrypt_nd'),
  addresses('ipcryptNdx', 'crypto_ipcrypt_ndx'),
  rawStream('salsa20', 'crypto_stream_salsa20_xor'),
  rawStream('xsalsa20', 'crypto_stream_xor'),
  rawStream('chacha20', 'crypto_stream_chacha20_xor'),
  rawStream('chacha20Ietf', 'crypto_stream_chacha20_ietf_xor'),
  rawStream('xchacha20', 'crypto_stream_xchacha20_xor'),
);
