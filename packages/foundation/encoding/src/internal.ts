// How the other Saltworks packages read secret text without making a string of it. Not public: any release may change it.

export { HEX } from './hex.ts';
// So that the build can put the whole package in this entry's file.
export * from './index.ts';
export {
  ageEntriesOf,
  describeEntry,
  type EntryFormat,
  entriesOf,
  isEscapedBlank,
  type KeyEntry,
  keyWithin,
  PEM_BEGIN,
  skipBlanks,
} from './key-entries.ts';
export { mayBeText, unwrap } from './key-text.ts';
export { all, contains, hasAt, oneOf, same, within } from './masks.ts';
export { hexDigitsOf, tryDecodeBase64 } from './parse-key.ts';
export { tryDecode } from './radix.ts';
export { asciiOf, BLANKS, CURLY_QUOTE, encodingOf, hasSeveralLines, QUOTES, stringOf } from './saved-text.ts';
export { SECURITY_KEY, SSH_CERTIFICATE, sshAlgorithmOf } from './ssh-line.ts';
