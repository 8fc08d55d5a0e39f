import { WINDOW_BYTES, WINDOW_DIGITS } from '../../packages/foundation/primitives/src/text/radix/layout.ts';
import type { Claim } from '../claim.ts';
import { diagrams, sameBits } from '../kinds/bits.ts';
import type { Module } from '../wasm/decode.ts';
import { pointer } from '../wasm/machine.ts';
import { Memory } from '../wasm/memory.ts';
import { holds, proveSteps } from '../wasm/steps.ts';
import {
  and,
  concat,
  constant,
  demand,
  input,
  lanes,
  not,
  select,
  signExtend,
  type Term,
  zeroExtend,
} from '../wasm/terms.ts';
import { type Alphabet, base64, decode, encode, hex, isDigit } from './radix/specification.ts';

/** A step reads a vector and writes one, of which some bytes may not count. */
const VECTOR_BYTES = 16;

interface Radix {
  readonly alphabet: Alphabet;
  /** How many bytes a vector of digits stands for. */
  readonly bytes: number;
  /** The last arguments of a call, and the unknowns in them. */
  readonly codes: Term[];
  readonly unknowns: Term[];
}

const hexRadix = (): Radix => ({ alphabet: hex(), bytes: 8, codes: [], unknowns: [] });

function base64Radix(): Radix {
  const isUrlSafe = input(1, 'the variant');
  const alphabet = base64(isUrlSafe);
  const codes = alphabet[0].slice(62).map((code) => zeroExtend(code, 32));
  return { alphabet, bytes: 12, codes, unknowns: [isUrlSafe] };
}

function proveEncoder(module: Module, name: string, { alphabet, bytes, codes, unknowns }: Radix): void {
  const [to, block] = [input(32, 'the output'), input(8 * VECTOR_BYTES, 'the bytes')];
  const text = concat(encode(alphabet, lanes(block, 8).slice(0, bytes)));
  // The driver puts the output at least a vector behind the input. So it may lie anywhere past what a step reads.
  const readUpTo = (step: number): number => step * bytes + VECTOR_BYTES;
  proveSteps(module, {
    name,
    parameters: (length) => [length, to, ...codes],
    from: 0,
    maxLength: WINDOW_BYTES,
    stepBytes: bytes,
    memory: new Memory(module.memoryBytes),
    fixed: [to, ...unknowns],
    block,
    state: [],
    same: sameBits(diagrams()),
    pointers: (step) => [
      { term: to, at: readUpTo(step), bytes: (step + 1) * VECTOR_BYTES },
      pointer('the room for the output', readUpTo(step), module.memoryBytes),
    ],
    stepped: (path, step, same) => [holds(path, readUpTo(step) + step * VECTOR_BYTES, [text], same, 'the text')],
  });
}

function only(lengths: Uint32Array): number {
  demand(lengths.length === 1, 'a decoder does not mark the end of its text');
  return lengths[0];
}

function proveDecoder(module: Module, name: string, { alphabet, bytes, codes, unknowns }: Radix): void {
  const block = input(8 * VECTOR_BYTES, 'the text');
  const digits = lanes(block, 8).map((code) => isDigit(alphabet, code));
  const isText = digits.reduce(and);
  const ifText = (term: Term): Term => select(isText, term, constant(term.width, 0));
  const decoded = ifText(concat(decode(alphabet, lanes(block, 8))));
  const zeros = concat(Array(VECTOR_BYTES).fill(alphabet[0][0]));

  // The state has a mask for each place in a vector, which says whether that place has held only digits.
  const soFar = lanes(input(VECTOR_BYTES, 'the digits so far'), 1);
  const masks = (bits: Term[]): Term => concat(bits.map((bit) => signExtend(bit, 8)));
  const [before, after] = [soFar, soFar.map((bit, place) => and(bit, digits[place]))].map(masks);
  const verdicts = new Map([before, after].map((one) => [one, zeroExtend(not(lanes(one, 1).reduce(and)), 32)]));
  proveSteps(module, {
    name,
    parameters: (length) => [length, ...codes],
    from: 0,
    maxLength: WINDOW_DIGITS,
    stepBytes: VECTOR_BYTES,
    memory: new Memory(module.memoryBytes),
    fixed: unknowns,
    block,
    state: [{ first: constant(8 * VECTOR_BYTES, -1), before, after }],
    same: sameBits(diagrams()),
    begun: (path, lengths, same) => [holds(path, only(lengths), [zeros], same, 'the filling')],
    // What a step writes lies after all earlier output, and before all later input.
    stepped({ memory }, step, same) {
      demand(same(ifText(memory.load(step * bytes, bytes)), decoded), `step ${step} decodes wrongly`);
      return [[step * bytes, step * bytes + VECTOR_BYTES]];
    },
    ended({ stack }, [last], lengths, same) {
      demand(stack.length === 1 && same(stack[0], verdicts.get(last) as Term), 'the verdict is wrong');
      return [[only(lengths) + VECTOR_BYTES, only(lengths) + 2 * VECTOR_BYTES]];
    },
  });
}

const subject = { kernel: 'radix', property: 'specification' } as const;

export const claims: Claim[] = [
  {
    ...subject,
    says: `For 1 to ${WINDOW_BYTES} bytes, \`encodeHex\` writes RFC 4648's base16 in lower case.`,
    prove: (module: Module) => proveEncoder(module, 'encodeHex', hexRadix()),
  },
  {
    ...subject,
    says: `For 1 to ${WINDOW_DIGITS} characters, \`decodeHex\` returns 0 if all are base16 digits of either case, and has then written their bytes; else it returns 1.`,
    prove: (module: Module) => proveDecoder(module, 'decodeHex', hexRadix()),
  },
  {
    ...subject,
    says: `For 1 to ${WINDOW_BYTES} bytes with zeros after them, \`encodeBase64\` writes RFC 4648's base64 digits, in either alphabet.`,
    prove: (module: Module) => proveEncoder(module, 'encodeBase64', base64Radix()),
  },
  {
    ...subject,
    says: `For 1 to ${WINDOW_DIGITS} characters and either alphabet, \`decodeBase64\` returns 0 if all are base64 digits, and has then written their bytes; else it returns 1.`,
    prove: (module: Module) => proveDecoder(module, 'decodeBase64', base64Radix()),
  },
];
