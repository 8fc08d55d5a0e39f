// All that may differ from one secret to another, and why. A name may end in a number, which esbuild adds.

/** Nothing is recorded in these functions, or in what they call. A place is a file and then a function's name. */
const UNRECORDED = [
  // For public data, by convention.
  /Vartime\d*$/,
  // Draws random bytes until they are a scalar. Those that it throws away say nothing of the one that it keeps.
  /\/hazmat\/src\/scalar25519\.ts draw\d*$/,
];

export const isUnrecorded = (place: string): boolean => UNRECORDED.some((pattern) => pattern.test(place));

/** Signing checks a key once and remembers that, so time tells whether a key is new. Its second use is compared. */
export const REMEMBERS_KEYS: RegExp = /\/signing-key\.ts checkHalves\d*:/;

export interface Exception {
  readonly reason: string;
  readonly operations: RegExp;
  readonly sites: RegExp;
  /** The one back end that needs it, if not both. */
  readonly backEnd?: string;
}

/** Sites that are recorded, and may differ. */
export const EXCEPTIONS: Exception[] = [
  {
    reason: 'Argon2id and Argon2d pick blocks by the password, as RFC 9106 says. Argon2i does not, and none may branch',
    operations: /^pwhash\.(?!.*Argon2i$)/,
    sites: /^argon2\.wasm: call of compress, argument 2 |\/argon2\/portable\.ts compress: index /,
  },
  {
    reason: 'scrypt picks blocks by the password, as RFC 7914 says. It may not branch',
    operations: /^pwhash\/scrypt\.|^age\.(en|de)crypt(Async)?$/,
    sites: /^scrypt\.wasm: call of xor, argument 1 |\/scrypt\/portable\.ts xor: index /,
  },
  {
    reason: 'A checked signing key is remembered under the first bytes of its public half',
    operations: /^(sign|vrf)\./,
    sites: /\/checked-keys\.ts recallFingerprint\d*: index slot\d* /,
  },
  {
    reason:
      'A stored password hash is joined, and matched by a pattern that treats all digits of salt and digest alike',
    operations: /^pwhash\b/,
    sites:
      /\/(phc|scrypt-string)\.ts (parseBareHash\d*: built-in FORMAT\d*\.exec\(|formatHash\d*: built-in .*\.join\()/,
  },
  {
    reason: "An age file's header is public text. It is joined and searched, and an SSH key's tag in it is compared",
    operations: /^age\b/,
    sites:
      /\/age\/src\/(header\.ts (writeHeader|readLine|add|wrongStart)\d*: built-in |armor\.ts startsArmor\d*: built-in |recipients\/ssh\.ts unwrap\d*: comparison tag )/,
  },
  {
    reason: 'These take a secret bit or digit as an argument. The proofs treat just these arguments as secret',
    operations: /./,
    sites:
      /^edwards25519\.wasm: call of ((accumulate|accumulateAffine|lookUp|move|swap), argument 2|setSmall, argument 1) /,
    backEnd: 'wasm',
  },
];
