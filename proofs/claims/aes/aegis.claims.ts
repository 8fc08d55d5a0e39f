import {
  BLOCK_BYTES,
  stateBlock,
  WINDOW,
  WINDOW_BYTES,
} from '../../../packages/foundation/primitives/src/aes/aegis/layout.ts';
import type { Claim } from '../../claim.ts';
import { sameBytes } from '../../kinds/byte-tables.ts';
import type { Module } from '../../wasm/decode.ts';
import { Memory } from '../../wasm/memory.ts';
import { holds, proveSteps } from '../../wasm/steps.ts';
import { concat, input, xor } from '../../wasm/terms.ts';
import { AEGIS, type Aegis, update } from './modes.ts';
import { xorClaim } from './xor.ts';

function proveCrypt(module: Module, aegis: Aegis, isDecrypting: boolean): void {
  const memory = new Memory(module.memoryBytes);
  const addresses = Array.from({ length: aegis.stateBlocks }, (_, index) => stateBlock(aegis.stateBlocks / 2, index));
  const state = addresses.flatMap((address) => memory.inputs(address, 1, 128, 'the state'));
  const given = aegis.absorbing.map(() => input(128, 'the input'));
  const output = aegis.keystream(state).map((stream, index) => xor(given[index], stream));
  const updated = update(aegis, state, isDecrypting ? output : given);
  const stepBytes = given.length * BLOCK_BYTES;
  proveSteps(module, {
    name: 'crypt',
    parameters: (end) => [WINDOW, end, isDecrypting ? -1 : 0],
    from: WINDOW,
    maxLength: WINDOW_BYTES,
    stepBytes,
    memory,
    fixed: [],
    block: concat(given),
    state: state.map((block, index) => ({ first: block, before: block, after: updated[index] })),
    same: sameBytes(),
    stepped: (path, step, same) => [holds(path, WINDOW + step * stepBytes, output, same, 'the output')],
    ended: (path, last, _, same) =>
      last.map((block, index) => holds(path, addresses[index], [block], same, 'the state')),
  });
}

export const claims: Claim[] = Object.entries(AEGIS).flatMap(([kernel, aegis]): Claim[] => [
  xorClaim(kernel),
  ...['Enc', 'Dec'].map(
    (step): Claim => ({
      kernel,
      property: 'specification',
      says: `From any state, and for 1 to ${WINDOW_BYTES} bytes rounded up to whole steps, \`crypt\` ${step === 'Enc' ? 'encrypts' : 'decrypts'} the window and updates the state as the AEGIS draft's ${step} does.`,
      prove: (module: Module) => proveCrypt(module, aegis, step === 'Dec'),
    }),
  ),
]);
