// age's recipients and identities.
import { listKeys } from '@saltworks/keys/internal';
import * as age from 'saltworks/age';
import type { SaltworksError } from 'saltworks/core';
import { Secret } from 'saltworks/memory';
import { Failure, USAGE, warn } from './failure.ts';
import { attempt } from './key-formats.ts';
import { keyRefusal, named, placeOf, problemOf } from './key-refusals.ts';

export interface Identities {
  identities: Secret;
  /** None if the file also holds a key that cannot be used. */
  recipients: string[];
}

/** For recipients that `checkRecipients` has passed, and so has warned of. */
export const skippingUnusable = (recipients: age.Recipient | age.Recipient[]): age.RecipientOptions => ({
  recipients,
  onSkippedRecipient() {},
});

/** Refuses all that encrypting would, and warns of each key that it will leave out, while the source is still known. */
export function checkRecipients(name: string, recipients: age.Recipient): void {
  const onSkippedRecipient = (error: SaltworksError) =>
    warn(`${placeOf(name, error)} is left out, and cannot decrypt: it is ${error.given}`);
  const problem = problemOf(() => age.createChunkedEncryptor({ recipients, onSkippedRecipient }).destroy());
  if (!problem) return;
  if (typeof recipients !== 'string' && !(recipients instanceof Secret)) recipients.fill(0);
  if (problem.reason !== 'private-for-public') throw keyRefusal(name, problem);
  throw new Failure(`${name} is a secret key: give its public key, which "saltworks public-key FILE" prints`, USAGE);
}

/** Throws unless some identity in `content` can be used, and warns if another cannot. */
export function parseIdentities(name: string, content: Uint8Array): Identities {
  let recipients: string[] = [];
  const problem = problemOf(() => {
    recipients = age.recipientsOf(content);
  });
  if (problem) {
    named(name, () => age.createChunkedDecryptor({ identities: content }).destroy());
    warn(keyRefusal(name, problem).message);
  }
  return { recipients, identities: Secret.from(content) };
}

/** Whether `content` holds an identity that opens what is encrypted to any of `recipients`. */
export function isIdentityOf(content: Uint8Array, recipients: readonly age.Recipient[]): boolean {
  if (!listKeys(content).some(({ half }) => half === 'private')) return false;
  return recipients.some((entry) =>
    attempt(() => age.decrypt(age.encrypt('', skippingUnusable(entry)), { identities: content })),
  );
}
