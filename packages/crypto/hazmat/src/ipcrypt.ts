import type { Bytes, OwnedBytes, Secret, SecretInput } from '@saltworks/core';
import { bytesArgument, fillRandom, optionsArgument, refuseIgnored, secretArgument } from '@saltworks/core/internal';
import { randomSecret } from '@saltworks/memory/internal';
import {
  type Direction,
  kiasu,
  type Mode,
  prefixPreserving,
  type TweakedMode,
  xts,
} from '@saltworks/primitives/ipcrypt';

const ADDRESS_BYTES = 16;

/** Encrypts the 16 bytes of an IP address, without authentication. */
export interface IpCipher<KeyBytes extends number> {
  readonly KEY_BYTES: KeyBytes;
  generateKey(): Secret<KeyBytes>;
  encrypt(address: Uint8Array, key: SecretInput<KeyBytes>): OwnedBytes;
  /** A wrong key or changed data gives a wrong address, not an error. */
  decrypt(encrypted: Uint8Array, key: SecretInput<KeyBytes>): OwnedBytes;
}

export interface TweakedIpCipher<KeyBytes extends number, TweakBytes extends number> extends IpCipher<KeyBytes> {
  readonly TWEAK_BYTES: TweakBytes;
  /** Returns the tweak, which is random unless given, then 16 encrypted bytes. */
  encrypt(address: Uint8Array, key: SecretInput<KeyBytes>, options?: { tweak?: Bytes<TweakBytes> }): OwnedBytes;
}

function deterministic<KeyBytes extends number>(mode: Mode, keyBytes: KeyBytes): IpCipher<KeyBytes> {
  const apply = (direction: Direction, name: string) =>
    function (input: Uint8Array, key: unknown) {
      if (arguments.length > 2) refuseIgnored(arguments, 2);
      const out = new Uint8Array(ADDRESS_BYTES);
      mode(direction, out, bytesArgument(input, name, ADDRESS_BYTES), secretArgument(key, 'key', keyBytes));
      return out;
    };
  return {
    KEY_BYTES: keyBytes,
    generateKey() {
      if (arguments.length > 0) refuseIgnored(arguments, 0);
      return randomSecret(keyBytes);
    },
    encrypt: apply('encrypt', 'address'),
    decrypt: apply('decrypt', 'encrypted'),
  };
}

function tweaked<KeyBytes extends number, TweakBytes extends number>(
  mode: TweakedMode,
  keyBytes: KeyBytes,
  tweakBytes: TweakBytes,
): TweakedIpCipher<KeyBytes, TweakBytes> {
  return {
    KEY_BYTES: keyBytes,
    TWEAK_BYTES: tweakBytes,
    generateKey() {
      if (arguments.length > 0) refuseIgnored(arguments, 0);
      return randomSecret(keyBytes);
    },
    encrypt(address, key, options) {
      if (arguments.length > 3) refuseIgnored(arguments, 3);
      const { tweak: given } = optionsArgument(options, ['tweak']);
      const tweak = new Uint8Array(tweakBytes);
      // The random source is the caller's code, so it runs before the key is read.
      if (given === undefined) fillRandom(tweak);
      else tweak.set(bytesArgument(given, 'tweak', tweakBytes));
      const out = new Uint8Array(tweakBytes + ADDRESS_BYTES);
      mode(
        'encrypt',
        out,
        bytesArgument(address, 'address', ADDRESS_BYTES),
        secretArgument(key, 'key', keyBytes),
        tweak,
      );
      out.set(tweak);
      return out;
    },
    decrypt(encrypted, key) {
      if (arguments.length > 2) refuseIgnored(arguments, 2);
      bytesArgument(encrypted, 'encrypted', tweakBytes + ADDRESS_BYTES);
      const out = new Uint8Array(ADDRESS_BYTES);
      mode(
        'decrypt',
        out,
        encrypted.subarray(tweakBytes),
        secretArgument(key, 'key', keyBytes),
        encrypted.subarray(0, tweakBytes),
      );
      return out;
    },
  };
}

/** Equal addresses encrypt alike, to another address. Matches `crypto_ipcrypt_*`. */
export const ipcrypt: IpCipher<16> = /* @__PURE__ */ deterministic(kiasu, 16);

/** Addresses that share a prefix still do when encrypted, and IPv4 stays IPv4. Matches `crypto_ipcrypt_pfx_*`. */
export const ipcryptPfx: IpCipher<32> = /* @__PURE__ */ deterministic(prefixPreserving, 32);

/** Hides whether addresses are equal, for about 2^32 uses of a key. Matches `crypto_ipcrypt_nd_*`. */
export const ipcryptNd: TweakedIpCipher<16, 8> = /* @__PURE__ */ tweaked(kiasu, 16, 8);

/** Hides whether addresses are equal, for about 2^64 uses of a key. Matches `crypto_ipcrypt_ndx_*`. */
export const ipcryptNdx: TweakedIpCipher<32, 16> = /* @__PURE__ */ tweaked(xts, 32, 16);
