// Words a library's error for the page, from its fields. Its own message and advice speak of arguments and functions.
import { SaltworksError } from 'saltworks/core';

/** The page's name for each argument. */
const NAMES: Record<string, string> = {
  file: 'the file',
  recipients: 'the public keys',
  identities: 'the identity',
  key: 'the key',
  password: 'the password',
};

const MEND_ARMOR = 'Keep only the lines from BEGIN to END, unchanged, in a UTF-8 file';
/** The fix for each `reason`. */
const ADVICE: Record<string, string> = {
  'damaged-armor': MEND_ARMOR,
  'not-age': `Is it armor? ${MEND_ARMOR}`,
  'damaged-header': 'Get another copy',
  'saved-as-text': 'Get another copy, sent as a binary file',
  'other-recipients': 'Load the identity that it was encrypted for',
  'locked-key': 'Remove the passphrase from a copy, with `ssh-keygen -p -f COPY`',
  'encrypted-file': 'If it holds keys, decrypt it first',
  'public-for-private': 'Load the file that has the secret key',
  'other-algorithm': 'Use an age key or an ssh-ed25519 key in its place',
  'several-keys': 'Put each key on a line of its own',
  'lost-line-ends': 'Load the key’s file, which keeps its line ends',
  'struck-out': 'Remove that line',
  'damaged-key': 'Copy the key again',
  'work-factor': 'Use the `saltworks` command',
};

export function messageOf(error: unknown): string {
  if (!(error instanceof SaltworksError)) return error instanceof Error ? error.message : String(error);
  const { argument = '', line, needed, given, reason = '' } = error;
  const name = `${line ? `line ${line} of ` : ''}${NAMES[argument]}`;
  const isMismatch = error.code.startsWith('INVALID_') && argument in NAMES && needed && given;
  const cause = isMismatch ? `${name} must be ${needed}, got ${given}` : error.message;
  return reason in ADVICE ? `${cause}. ${ADVICE[reason]}` : cause;
}
