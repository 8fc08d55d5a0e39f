// Each algorithm as calls to the host, at any size. A host that lacks a function throws, and so declines like any other.
import type { NativePrimitives } from '@saltworks/core';
import { isShared, type NativeAead } from '@saltworks/core/internal';
import type { HostCipher, HostCrypto, HostHash } from './host-crypto.ts';

type Host = Required<HostCrypto>;
type Sealer = HostCipher & { getAuthTag(): Uint8Array };
type Opener = HostCipher & { setAuthTag(tag: Uint8Array): unknown };

export type AeadCalls = Omit<NativeAead, 'wants'>;
export type Digest = Required<NativePrimitives>['sha256'];
export type Mac = Required<NativePrimitives>['hmacSha256'];
export type Argon2 = Required<NativePrimitives>['argon2'];

const TAG_BYTES = 16;

/** Fills `out` from what `compute` returns, which it then wipes. Declines if that throws or is too short. */
function deliver(out: Uint8Array, compute: () => Uint8Array): boolean {
  let result: Uint8Array | undefined;
  try {
    result = compute();
    if (!(result.length >= out.length)) return false;
    out.set(result.length === out.length ? result : result.subarray(0, out.length));
    return true;
  } catch {
    return false;
  } finally {
    if (ArrayBuffer.isView(result)) result.fill(0);
  }
}

/** Runs a cipher over all of `input`. `final` throws for a forgery, by when `update` has given its plaintext. */
function transform(cipher: HostCipher, input: Uint8Array, associatedData: Uint8Array): Uint8Array {
  if (associatedData.length > 0) cipher.setAAD(associatedData);
  const output = cipher.update(input);
  try {
    const rest = cipher.final();
    if (rest.length === 0) return output;
    // A host that held back part of a block.
    const whole = new Uint8Array(output.length + rest.length);
    whole.set(output);
    whole.set(rest, output.length);
    output.fill(0);
    rest.fill(0);
    return whole;
  } catch (error) {
    output.fill(0);
    throw error;
  }
}

export function aeadCalls(host: Host, algorithm: string): AeadCalls {
  const options = { authTagLength: TAG_BYTES };
  return {
    seal(ciphertext, tag, message, nonce, key, associatedData) {
      let hostTag!: Uint8Array;
      const sealed = deliver(ciphertext, () => {
        const cipher = host.createCipheriv(algorithm, key, nonce, options) as Sealer;
        const output = transform(cipher, message, associatedData);
        hostTag = cipher.getAuthTag();
        return output;
      });
      if (sealed) tag.set(hostTag);
      return sealed;
    },
    open: (message, ciphertext, tag, nonce, key, associatedData) =>
      // The host may read the ciphertext twice, and another thread could change it in between.
      !isShared(ciphertext) &&
      deliver(message, () => {
        const cipher = host.createDecipheriv(algorithm, key, nonce, options) as Opener;
        cipher.setAuthTag(tag);
        return transform(cipher, ciphertext, associatedData);
      }),
  };
}

function digestOf(hash: HostHash, parts: readonly Uint8Array[]): Uint8Array {
  for (const part of parts) if (part.length > 0) hash.update(part);
  return hash.digest();
}

export function digestCall(host: Host, algorithm: string): Digest {
  return (out, parts) => deliver(out, () => digestOf(host.createHash(algorithm), parts));
}

export function macCall(host: Host, algorithm: string): Mac {
  return (out, parts, key) => key.length > 0 && deliver(out, () => digestOf(host.createHmac(algorithm, key), parts));
}

export function argon2Call(host: Host): Argon2 {
  return (out, password, salt, { algorithm, passes, kibibytes, lanes }) =>
    password.length > 0 &&
    deliver(out, () =>
      host.argon2Sync(algorithm, {
        message: password,
        nonce: salt,
        parallelism: lanes,
        tagLength: out.length,
        memory: kibibytes,
        passes,
      }),
    );
}
