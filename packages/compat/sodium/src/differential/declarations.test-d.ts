// Code that is typed against the original's declarations compiles against ours. A failure names the export.
import type * as Original from 'libsodium-wrappers-sumo';
import type * as DropIn from '../index.ts';

/** The original declares these, but does not have them. */
type Phantom = 'randombytes_set_implementation' | `crypto_aead_aes256gcm_${string}`;
type Name = Exclude<keyof typeof Original, Phantom | 'default'>;

type Unassignable<Library> = {
  [Key in Name]: Library extends Record<Key, (typeof Original)[Key]> ? never : Key;
}[Name];

type None<Names extends never> = Names;

export type Checks = [
  None<Unassignable<typeof DropIn>>,
  None<Unassignable<typeof DropIn.default>>,
  // @ts-expect-error: the check can fail
  None<Unassignable<Omit<typeof Original, 'to_hex'> & { to_hex(): number }>>,
];
