// Says what a text or a file holds, for a program that chooses what to do with it or words its own advice.
import { SaltworksError } from '@saltworks/core';
import { asciiOf, describeEntry, entriesOf } from '@saltworks/encoding/internal';
import { type Located, locate, locateEntry } from './recognise.ts';
import { withScratch } from './scratch.ts';
import type { Half } from './types.ts';

/** The limits of age's lists. */
const MAX_LIST_LENGTH = 0x400000;
const MAX_ENTRIES = 1024;

/** It holds nothing of the key itself. */
export interface KeyInfo {
  format: Located['format'];
  algorithm?: string | undefined;
  half?: Half | undefined;
  /** Whether a passphrase or another key is needed to read it. */
  locked: boolean;
  line?: number | undefined;
  /** For a message, as in `a minisign public key`. */
  description: string;
  /** Why neither `ed25519` nor `x25519` can import it. */
  problem?: SaltworksError;
}

function infoOf(find: () => Located): KeyInfo {
  const info: KeyInfo = { format: 'text', locked: false, description: '' };
  try {
    const { format, entry, read } = find();
    Object.assign(info, { format, algorithm: entry?.algorithm, half: entry?.half, line: entry?.line });
    const found = read();
    if ('curve' in found) Object.assign(info, { algorithm: found.curve, half: found.secret ? 'private' : 'public' });
  } catch (error) {
    if (!(error instanceof SaltworksError)) throw error;
    info.problem = error;
    info.algorithm ??= (error as { algorithm?: string }).algorithm;
    info.locked = error.reason === 'locked-key' || error.reason === 'encrypted-file';
    if (error.reason === 'locked-key') info.half = 'private';
  }
  const { format, half } = info;
  if (format === 'bare') info.description = 'a bare key';
  else info.description = format === 'der' ? `a DER ${half ? `${half} key` : 'file'}` : describeEntry({ format, half });
  return info;
}

/** Describes the whole input as one key. It does not throw for what the input holds. */
export function inspectKey(input: string | Uint8Array): KeyInfo {
  return withScratch((keep) => infoOf(() => locate(input, keep)));
}

/** Describes each entry of a list of keys. It stops one entry past the limit, and gives none for a text over 4 MiB. */
export function listKeys(input: string | Uint8Array): KeyInfo[] {
  if (input.length > MAX_LIST_LENGTH) return [];
  return withScratch((keep) => {
    const list: KeyInfo[] = [];
    for (const entry of entriesOf(keep(asciiOf(input)))) {
      if (list.push(infoOf(() => locateEntry(entry, keep))) > MAX_ENTRIES) break;
    }
    return list;
  });
}
