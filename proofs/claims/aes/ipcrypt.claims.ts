// The kernel is AES-128 in two lanes. KIASU-BC (draft-denis-ipcrypt) adds a padded tweak to each round key.
import {
  BLOCK_BYTES,
  BLOCKS,
  KEYS,
  PAIR_BYTES,
  TWEAK,
} from '../../../packages/foundation/primitives/src/aes/ipcrypt/layout.ts';
import type { Claim } from '../../claim.ts';
import { sameBytes } from '../../kinds/byte-tables.ts';
import type { Module } from '../../wasm/decode.ts';
import { type Path, run } from '../../wasm/machine.ts';
import { Memory, type Range } from '../../wasm/memory.ts';
import { holds, type Same } from '../../wasm/steps.ts';
import { type Term, xor } from '../../wasm/terms.ts';
import { cipher, invCipher, keyExpansion } from './cipher.ts';
import { xorClaim } from './xor.ts';

const ROUND_KEYS = 11;

/** The first of a lane's stored keys is the key itself until it is expanded. */
interface Lane {
  readonly keys: Term[];
  readonly block: Term;
}

/** `change` gives what a lane should hold after the call. A lane without a block may hold any. */
function claim(name: string, says: string, change: (lane: Lane, tweak: Term, index: number) => Partial<Lane>): Claim {
  const keyAt = (lane: number, round: number): number => KEYS + round * PAIR_BYTES + lane * BLOCK_BYTES;
  function proveLane(before: Memory, path: Path, lane: number, same: Same): Range[] {
    const at = BLOCKS + lane * BLOCK_BYTES;
    const stored = Array.from({ length: ROUND_KEYS }, (_, round) => before.load(keyAt(lane, round), BLOCK_BYTES));
    const given = { keys: stored, block: before.load(at, BLOCK_BYTES) };
    const { keys = [], block } = change(given, before.load(TWEAK, BLOCK_BYTES), lane);
    if (block) holds(path, at, [block], same, 'the block');
    return [
      [at, at + BLOCK_BYTES],
      ...keys.map((key, round) => holds(path, keyAt(lane, round), [key], same, 'the key')),
    ];
  }
  return {
    kernel: 'ipcrypt',
    property: 'specification',
    says: `\`${name}\` ${says}.`,
    prove(module: Module) {
      const memory = new Memory(module.memoryBytes);
      const path = run(module, name, [], { memory });
      const same = sameBytes();
      path.memory.unchangedSince(
        memory,
        [0, 1].flatMap((lane) => proveLane(memory, path, lane, same)),
      );
    },
  };
}

const expanded = ({ keys: [key] }: Lane, tweak: Term): Term[] => keyExpansion(key).map((one) => xor(one, tweak));

export const claims: Claim[] = [
  xorClaim('ipcrypt'),
  claim('expandKeys', "stores FIPS 197's round keys for any two 128-bit keys, each plus the tweak", (lane, tweak) => ({
    keys: expanded(lane, tweak),
    block: lane.block,
  })),
  claim('encrypt', "is FIPS 197's cipher on both blocks, for any round keys", ({ keys, block }) => ({
    block: cipher(block, keys),
  })),
  claim('expandAndEncrypt', 'does what `expandKeys` and then `encrypt` do', (lane, tweak) => {
    const keys = expanded(lane, tweak);
    return { keys, block: cipher(lane.block, keys) };
  }),
  claim('decrypt', "is FIPS 197's inverse cipher on the first block, for any round keys", ({ keys, block }, _, lane) =>
    lane === 0 ? { block: invCipher(block, keys) } : {},
  ),
];
