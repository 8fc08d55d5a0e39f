// The checks of every public computation whose message comes in pieces.

import type { Incremental } from '../types.ts';
import { withMessage } from './arguments.ts';
import { mismatch } from './mismatch.ts';
import { alreadyDestroyed } from './refusals.ts';
import { stateful } from './stateful.ts';
import { refuseMessage, refuseSurplus } from './surplus.ts';

/** A primitive's unchecked state. */
export interface HashState {
  update(bytes: Uint8Array): void;
  /** Writes the first `out.length` bytes of the digest and wipes the state, which must not be used again. */
  digest(out: Uint8Array): void;
  wipe(): void;
}

/** Writes the digest to `out`, returns `out`, and ends the state. Check other arguments first, so a refusal costs nothing. */
export type Finish = <Out extends Uint8Array>(out: Out) => Out;

/**
 * Makes `state` safe to hand out. `endings` gives the methods that read its result. An error names the one called
 * `resultMethod` when someone uses the state itself as bytes.
 */
export function incremental<Endings extends object>(
  resultMethod: string,
  state: HashState,
  endings: (finish: Finish, refuseIfEnded: () => void) => Endings,
): Incremental & Endings {
  let ended: 'finished' | 'destroyed' | undefined;
  function refuseIfEnded(): void {
    if (ended === 'destroyed') throw alreadyDestroyed('the state');
    if (ended)
      throw mismatch('INVALID_ARGUMENT', {
        argument: 'the state',
        needed: 'unfinished',
        given: 'one that has given its result',
        advice: 'create another',
        reason: 'finished',
      });
  }

  const results = endings((out) => {
    refuseIfEnded();
    ended = 'finished';
    state.digest(out);
    return out;
  }, refuseIfEnded);
  const checked = stateful(resultMethod as keyof Endings & string, results) as Incremental & Endings;
  checked.update = (message, surplus?: unknown) => {
    refuseIfEnded();
    // Node's `update(text, 'utf8')` means what this does.
    if (surplus !== undefined && !(typeof surplus === 'string' && /^utf-?8$/i.test(surplus)))
      refuseSurplus(
        surplus,
        'update(message, more)',
        'pass one piece a call, and decode text with fromHex or fromBase64',
      );
    withMessage(message, 'message', (bytes) => state.update(bytes));
    return checked;
  };
  checked.destroy = () => {
    ended ??= 'destroyed';
    state.wipe();
  };
  return checked;
}

/** Makes a `digest` method that refuses data, which other libraries' `digest` accepts. */
export function digestMethod<Result>(digest: () => Result): () => Result {
  return (surplus?: unknown) => {
    refuseMessage(surplus, 'digest()');
    return digest();
  };
}
