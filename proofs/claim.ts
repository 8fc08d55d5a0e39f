import type { Module } from './wasm/decode.ts';

/** What can be shown of a kernel, for every input. */
export const PROPERTIES = {
  'constant time': 'no branch, address or length depends on a secret',
  regions: 'every access stays in its region, and scratch that held a secret lies inside what the driver wipes',
  arithmetic: 'nothing overflows, the value is right, and each output meets the bound that the next step needs',
  formulas: "the curve's formulas are the specification's",
  specification: 'the function equals a short specification',
  exactness: 'in the portable JavaScript, every number is exact and the value is right',
} as const;

export type Property = keyof typeof PROPERTIES;

interface Subject {
  /** The name of a `.wasm` file, without its hash and ending; or, for `exactness`, of a portable twin. */
  readonly kernel: string;
  readonly property: Property;
  /** One plain sentence that says just what is claimed, with its conditions. */
  readonly says: string;
}

/** Each `prove` returns only if the claim holds for every input, and else throws. */
export type Claim =
  | (Subject & { scripts?: undefined; prove(module: Module): void | Promise<void> })
  /** `scripts` gives the JavaScript that the claim is about. */
  | (Subject & { scripts(): Record<string, string>; prove(scripts: Record<string, string>): void | Promise<void> })
  /** A part that has no proof, and why. One such gap leaves the property of that kernel "tested only". */
  | (Subject & { scripts?: undefined; gap: string });
