// The machine takes types on trust, and no engine would run an invalid module. So this engine validates each module.
// It may lack the wide instructions, so it sees plain ones of the same type in their place.
import { demand } from './terms.ts';

/** Where a function's body has an instruction that takes some 64-bit words and gives two. */
export interface WideUse {
  readonly from: number;
  readonly to: number;
  readonly takes: number;
}

interface Body {
  readonly bytes: Uint8Array;
  readonly wide: readonly WideUse[];
}

const HEADER = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0);
const [CODE_SECTION, I64_ADD, I64_CONST] = [10, 0x7c, 0x42];

const leb128 = (value: number): number[] => (value < 128 ? [value] : [(value & 127) | 128, ...leb128(value >>> 7)]);
const sized = (bytes: Uint8Array): Uint8Array[] => [Uint8Array.from(leb128(bytes.length)), bytes];

function plain({ bytes, wide }: Body): Uint8Array {
  const parts = wide.flatMap(({ to, takes }, index) => [
    Uint8Array.of(...Array(takes - 1).fill(I64_ADD), I64_CONST, 0),
    bytes.subarray(to, wide[index + 1]?.from),
  ]);
  return Buffer.concat([bytes.subarray(0, wide[0]?.from), ...parts]);
}

export function demandValid(sections: readonly [id: number, content: Uint8Array][], bodies: readonly Body[]): void {
  const code = Buffer.concat([Uint8Array.from(leb128(bodies.length)), ...bodies.map(plain).flatMap(sized)]);
  const parts = sections.flatMap(([id, content]) => [
    Uint8Array.of(id),
    ...sized(id === CODE_SECTION ? code : content),
  ]);
  demand(WebAssembly.validate(Buffer.concat([HEADER, ...parts])), 'it is not a valid module');
}
