import { allocateUnmoving, fillRandom, invalidArgument } from '@saltworks/core/internal';
import { withScratch } from '@saltworks/keys/internal';
import { disposeSymbol, Secret } from '@saltworks/memory/internal';
import { encodeBech32 } from './bech32.ts';
import { KEY_BYTES } from './derive.ts';
import { readIdentities } from './key-lists.ts';
import type { Suite } from './recipients/kind.ts';
import type { IdentityPair } from './types.ts';

export function recipientsFor(suite: Suite, identities: unknown, name: string): string[] {
  return withScratch((keep) =>
    readIdentities(suite, identities, name, keep)[0].map((identity) => identity.recipient()),
  );
}

export function recipientFor(suite: Suite, identity: unknown): string {
  const recipients = recipientsFor(suite, identity, 'identity');
  if (recipients.length > 1) throw invalidArgument('identity', 'one key', `${recipients.length}: use recipientsOf`);
  return recipients[0];
}

export function drawIdentity(suite: Suite, prefix: string): IdentityPair {
  return withScratch((keep) => {
    const text = keep(encodeBech32(prefix, fillRandom(keep(allocateUnmoving(KEY_BYTES)))));
    const recipient = recipientFor(suite, text);
    const identity = Secret.from(text);
    const method = { value: () => identity.destroy(), writable: true, configurable: true };
    return Object.defineProperty({ identity, recipient }, disposeSymbol(), method) as IdentityPair;
  });
}
