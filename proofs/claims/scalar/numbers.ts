// How the kernel holds a number below 2^256: as nine limbs, each in a word of 64 bits.
import { fromLimbs, type Integer } from '../../kinds/integers.ts';
import type { Memory } from '../../wasm/memory.ts';
import { input, type Term, zeroExtend } from '../../wasm/terms.ts';

/** The order of the base point (RFC 8032, section 5.1). */
export const L: bigint = 2n ** 252n + 27742317777372353535851937790883648493n;

export const LIMB_WIDTHS: readonly number[] = [29, 29, 29, 29, 29, 29, 29, 29, 24];
export const NUMBER_BYTES = 72;
export const TOP_LIMB_START = 232;
/** A Montgomery product is a · b / R. */
export const R: bigint = 2n ** 261n;

export const anyLimbs = (name: string): Term[] => LIMB_WIDTHS.map((width, index) => input(width, `${name}[${index}]`));
export const numberOf = (limbs: readonly Integer[]): Integer => fromLimbs(limbs, (index) => 29 * index);
export const limbsAt = (memory: Memory, address: number): Term[] => memory.words(address, LIMB_WIDTHS.length, 64);

/** Stores any number as limbs. */
export function storeAnyLimbs(memory: Memory, address: number): void {
  for (const [index, limb] of anyLimbs('limb').entries()) memory.store(address + 8 * index, zeroExtend(limb, 64));
}
