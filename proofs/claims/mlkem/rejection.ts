// Implicit rejection: the last step of FIPS 203's algorithm 18.
import type { Module } from '../../wasm/decode.ts';
import { and, constant, demand, or, shiftRightSigned, sub, xor } from '../../wasm/terms.ts';
import { after, anyMemory, CIPHERTEXT, RECEIVED, SHARED, STATE } from './calls.ts';

export function proveRejection(module: Module): void {
  const memory = anyMemory(module);
  const [sent, received] = [CIPHERTEXT, RECEIVED].map((at) => memory.inputs(at, 1088 / 8, 64, 'ciphertext'));
  const [shared, substitute] = [SHARED, STATE].map((at) => memory.inputs(at, 4, 64, 'key'));
  const result = after(module, 'rejectUnlessEqual', [], memory, [[SHARED, SHARED + 32]]).words(SHARED, 4, 64);
  // This is zero only if the ciphertexts are equal. Any other word, or else its negative, has its top bit set.
  const differences = sent.map((word, index) => xor(word, received[index])).reduce(or);
  const onesIfUnequal = shiftRightSigned(or(differences, sub(constant(64, 0), differences)), 63);
  for (const [index, word] of shared.entries()) {
    const chosen = xor(word, and(onesIfUnequal, xor(word, substitute[index])));
    demand(result[index] === chosen, `word ${index} of the shared key is not chosen by the whole comparison`);
  }
}
