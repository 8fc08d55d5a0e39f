import type { core } from 'saltworks';
import { nativeCall } from './native-call.ts';
import type { Peers } from './peers.ts';
import { defineRow, MATCH_LIBSODIUM, type Row } from './row.ts';

type Result = Uint8Array | core.Secret;

const bytesOf = (result: Result) => (result instanceof Uint8Array ? result : result.expose());

/** A row for a function from bytes to bytes, whose arguments are those of libsodium's `sodiumName`. */
export function bytesRow(
  name: string,
  ours: (...inputs: Uint8Array[]) => Result,
  sodiumName: keyof NonNullable<Peers['libsodium']> & `crypto_${string}`,
  makeInputs: () => (Uint8Array | null)[],
): Row {
  return defineRow<Result>({
    name,
    targets: [MATCH_LIBSODIUM],
    prepare({ libsodium, native }) {
      const inputs = makeInputs() as Uint8Array[];
      const theirs = libsodium?.[sodiumName] as typeof ours | undefined;
      const sample = ours(...inputs);
      return {
        saltworks: () => ours(...inputs),
        destroy: sample instanceof Uint8Array ? undefined : (secret) => (secret as core.Secret).destroy(),
        peers: {
          libsodium: theirs && (() => theirs(...inputs)),
          native: nativeCall(native, sodiumName, bytesOf(sample).length, ...inputs),
        },
        outcome: bytesOf,
      };
    },
  });
}
