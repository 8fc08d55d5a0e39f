// How a kernel's exports are declared: every call that its driver can make, and the memory that each may touch.
import { type Bounds, type Linear, plus, variable } from '../../kinds/linear.ts';
import type { Value } from '../../wasm/route.ts';
import { demand } from '../../wasm/terms.ts';

export { SECRET } from '../../wasm/route.ts';

/** The bytes from `from` up to `to`. With a `unit`, the length is rounded up to a multiple of that. */
export type Span = readonly [from: Linear, to: Linear, unit?: number];

export interface Call {
  readonly with: readonly Value[];
  /** What it may read, besides the kernel's constants and what it may write. */
  readonly reads?: readonly Span[];
  readonly writes: readonly Span[];
  /** The least that the driver wipes of the scratch after this call, if it may be less than all. */
  readonly wiped?: readonly Span[];
  /** The value of the kernel's public word at the start. Without it, the call must leave that word alone. */
  readonly publicWord?: number;
  /** Its value at the end, modulo one more than its greatest. The choice of the next call's word rests on this. */
  readonly leaves?: Linear;
  /** What it may write and nobody wipes, until it first reads from `until`, where the only secret lies. */
  readonly tables?: { readonly spans: readonly Span[]; readonly until: Span };
  /** The result is public and within these bounds; or it is a verdict on secrets, which the driver makes known. */
  readonly returns?: Bounds | 'a verdict';
  /** See `Walk`. */
  readonly merges?: boolean;
  /** It may branch on what it reads, so it may read only this public data, and the kernel's constants. */
  readonly publicData?: Span;
}

export interface Choose {
  /** Stands for every integer from `min` to `max`. */
  any(min: number, max: number): Linear;
  /** The same for a secret on which addresses may depend, and nothing else. */
  block(min: number, max: number): Linear;
}

export type Calls = (choose: Choose) => Call;

export interface Contract {
  /** The most that the driver wipes. */
  readonly scratch: readonly [from: number, to: number];
  /** Where the module's data may lie. The driver never writes there. */
  readonly constants?: readonly [from: number, to: number];
  /** The one public value in memory, which is from 0 to `max`. */
  readonly publicWord?: { readonly at: number; readonly bytes: number; readonly max: number };
  /** The driver grows the memory to hold all that its arguments name. */
  readonly grows?: boolean;
  /** Each export but `wipe`. */
  readonly exports: Readonly<Record<string, Calls | readonly Calls[]>>;
  /** What each claim must add to be true of this kernel. */
  readonly timeCondition?: string;
  readonly regionCondition?: string;
}

/** The `length` bytes at `from`. */
export const at = (from: Linear, length: Linear, unit = 1): Span => [from, plus(from, length), unit];

/** Each length from 1 to `max`, a multiple of 16. Its two parts let a kernel round it without a route for each. */
export const anyLength = ({ any }: Choose, max: number): Linear => plus(any(1, 16), any(0, max / 16 - 1), 16);

/** Gives a call its variables. */
export function instanceOf(calls: Calls): { call: Call; box: Bounds[]; hidden: number[] } {
  const box: Bounds[] = [];
  const hidden: number[] = [];
  const any = (min: number, max: number) => {
    demand(Number.isInteger(min) && Number.isInteger(max) && min <= max, 'a range of arguments is empty or not whole');
    return variable(box.push([min, max]) - 1);
  };
  const block = (min: number, max: number) => {
    hidden.push(box.length);
    return any(min, max);
  };
  return { call: calls({ any, block }), box, hidden };
}
