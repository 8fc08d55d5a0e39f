import { type ErrorCode, SaltworksError } from '@saltworks/core';
import { draft03, rfc9381, type SuiteName, type Vrf } from '@saltworks/vrf';
import { readBytes, toHex } from '../format.ts';
import type { Operation, Operations } from '../operation.ts';

/** In hex, or null for a refusal with `code`, as recordings have it. */
function outcome(compute: () => Uint8Array, code: ErrorCode): string | null {
  try {
    return toHex(compute());
  } catch (error) {
    if (error instanceof SaltworksError && error.code === code) return null;
    throw error;
  }
}

function provesAsRecorded(vrf: Vrf<SuiteName>): Operation {
  return (_bytes, _numbers, { str }) => {
    const recorded: Record<'seed' | 'publicKey' | 'message' | 'proof' | 'output', string> = JSON.parse(str);
    const { publicKey, secretKey } = vrf.keyPairFromSeed(readBytes(recorded.seed));
    const message = readBytes(recorded.message);
    const proof = vrf.prove(message, secretKey);
    secretKey.destroy();
    return (
      toHex(publicKey) === recorded.publicKey &&
      toHex(proof) === recorded.proof &&
      toHex(vrf.verify(proof, message, publicKey)) === recorded.output &&
      toHex(vrf.proofToOutput(proof)) === recorded.output
    );
  };
}

export const operations: Operations = {
  'vrf-draft03/cases': provesAsRecorded(draft03 as Vrf<SuiteName>),
  'vrf-rfc9381/cases': provesAsRecorded(rfc9381 as Vrf<SuiteName>),
  'vrf-draft03/verifyCases': (_bytes, _numbers, { str }) => {
    const { cardano, ...recorded } = JSON.parse(str);
    const [proof, message, publicKey] = [recorded.proof, recorded.message, recorded.publicKey].map((hex) =>
      readBytes(hex),
    );
    return (
      outcome(() => draft03.verify(proof, message, publicKey), 'AUTHENTICATION_FAILED') === cardano.verify &&
      outcome(() => draft03.proofToOutput(proof), 'INVALID_ARGUMENT') === cardano.proofToHash
    );
  },
  'vrf.rfc9381.verify': ({ proof, m, pk }) => rfc9381.verify(proof, m, pk),
};
