// The type checker runs this file; nothing executes it.
import type original from 'tweetnacl';
import * as all from './index.ts';
import nacl, { type BoxKeyPair, box, type SignKeyPair, sign } from './index.ts';

type Same<A, B> = [A, B] extends [B, A] ? true : false;
declare const bytes: Uint8Array;

nacl satisfies original;
all satisfies original;
true satisfies Same<Omit<nacl, 'lowlevel'>, original>;
true satisfies Same<
  [nacl.secretbox, nacl.scalarMult, nacl.box, nacl.sign, nacl.hash, nacl.BoxKeyPair, nacl.SignKeyPair],
  [original.secretbox, original.scalarMult, original.box, original.sign, original.hash, BoxKeyPair, SignKeyPair]
>;
true satisfies Same<
  [nacl.boxProps.open, nacl.boxProps.keyPair, all.signProps.detached, all.signProps.keyPair],
  [original.boxProps.open, original.boxProps.keyPair, original.signProps.detached, original.signProps.keyPair]
>;
true satisfies Same<
  [all.box, all.BoxKeyPair, all.SignKeyPair],
  [original.box, original.BoxKeyPair, original.SignKeyPair]
>;
sign.keyPair.fromSeed(bytes) satisfies nacl.SignKeyPair;
nacl.lowlevel.pack25519(bytes, nacl.lowlevel.gf([1]));

// @ts-expect-error opening may give null
box.open(bytes, bytes, bytes, bytes) satisfies Uint8Array;
// @ts-expect-error a message is never text
nacl.hash('message');
