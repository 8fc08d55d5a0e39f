import type { Algorithm } from '@saltworks/auth';
import { alsoInPieces } from './in-pieces.ts';
import { type Operations, withRandomness } from './operation.ts';

/** The operations that libsodium has for each authenticator. */
export function authenticatorOperations(fn: string, mac: Algorithm<number, number, string>): Operations {
  return {
    [fn]: ({ in: message, k }) => alsoInPieces(mac.authenticate(message, k), message, mac.createAuthenticator(k)),
    [`${fn}_keygen`]: ({ random }) => withRandomness(random, mac.generateKey),
    [`${fn}_verify`]: ({ h, in: message, k }) => {
      const verdict = mac.verify(h, message, k);
      if (mac.createAuthenticator(k).update(message).verify(h) !== verdict) throw new Error('the two forms disagree');
      return verdict;
    },
  };
}
