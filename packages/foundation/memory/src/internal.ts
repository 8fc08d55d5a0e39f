// How the other Saltworks packages make Secrets. Not public: any release may change it.
import { fillRandom, secretArgument } from '@saltworks/core/internal';
import { Secret } from './secret.ts';

// So that the build can put the whole package in this entry's file.
export { Secret };

/** Makes a Secret that `write` fills in place, so that its bytes are never anywhere else. It is destroyed on a throw.
 * `write` must not keep them.
 */
export function createSecret<Size extends number, Kind extends string>(
  length: Size,
  write: (bytes: Uint8Array) => void,
): Secret<Size, Kind> {
  const secret = Secret.alloc(length);
  try {
    write(secretArgument(secret, 'secret'));
  } catch (error) {
    secret.destroy();
    throw error;
  }
  return secret as Secret<Size, Kind>;
}

export function randomSecret<Size extends number, Kind extends string>(length: Size): Secret<Size, Kind> {
  return createSecret(length, fillRandom);
}
