// What the families of AEADs share.
import type { Case } from '../src/format.ts';
import { rejection, wrongSizes } from './cases.ts';
import { filled, flipped, joined, type Random, range } from './inputs.ts';
import { type Answer, accepted, call, sized } from './libsodium.ts';

export type Context = Record<'ad' | 'npub' | 'k', Uint8Array>;

export interface Algorithm {
  prefix: string;
  nonceBytes: number;
  tagBytes: number;
  seal(m: Uint8Array, context: Context): Uint8Array;
  open(c: Uint8Array, context: Context): Answer;
}

export function byLibsodium(name: string, nonceBytes: number, tagBytes = 16): Algorithm {
  const prefix = `crypto_aead_${name}`;
  return {
    prefix,
    nonceBytes,
    tagBytes,
    seal: (m, { ad, npub, k }) =>
      accepted(
        call(`${prefix}_encrypt`, { output: m.length + tagBytes }, null, ...sized(m), ...sized(ad), null, npub, k),
      ),
    open: (c, { ad, npub, k }) =>
      call(
        `${prefix}_decrypt`,
        { output: Math.max(c.length - tagBytes, 0) },
        null,
        null,
        ...sized(c),
        ...sized(ad),
        npub,
        k,
      ),
  };
}

export function* refusals(
  { prefix, tagBytes, seal, open }: Algorithm,
  random: Random,
  context: Context,
): Iterable<Case> {
  const fn = `${prefix}_decrypt`;
  const m = random(3);
  const sealed = seal(m, context);
  function forgery(note: string, c: Uint8Array, change?: Partial<Context>): Case {
    const changed = { ...context, ...change };
    return rejection(fn, { c, ...changed }, open(c, changed), 'AUTHENTICATION_FAILED', note);
  }

  for (const bit of range(8 * tagBytes)) yield forgery(`tag bit ${bit}`, flipped(sealed, 8 * m.length + bit));
  yield forgery('first bit', flipped(sealed, 0));
  for (const [name, value] of Object.entries(context))
    yield forgery(`another ${name}`, sealed, { [name]: flipped(value, 9) });
  // Padding hides these two from everything but the lengths.
  yield forgery('a zero after the ad', sealed, { ad: joined(context.ad, filled(1, 0)) });
  yield forgery('a zero before the tag', joined(sealed.subarray(0, m.length), filled(1, 0), sealed.subarray(m.length)));

  const short = sealed.subarray(0, tagBytes - 1);
  yield rejection(fn, { c: short, ...context }, open(short, context), 'TRUNCATED');
  yield* wrongSizes(`${prefix}_encrypt`, { m, ...context }, 'npub', 'k');
  yield* wrongSizes(`${fn}_detached`, { c: m, mac: sealed.subarray(m.length), ...context }, 'mac', 'npub', 'k');
}
