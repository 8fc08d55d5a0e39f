// Public numbers as linear forms: a constant plus multiples of variables, each of which takes every integer in a range.
import { demand } from '../wasm/terms.ts';

export type Linear = number | { readonly constant: number; readonly factors: readonly number[] };
export type Bounds = readonly [min: number, max: number];
/** The range of each variable. */
export type Box = readonly Bounds[];

const NONE: readonly number[] = [];
const constantOf = (form: Linear): number => (typeof form === 'number' ? form : form.constant);
export const factorsOf = (form: Linear): readonly number[] => (typeof form === 'number' ? NONE : form.factors);

export function variable(index: number): Linear {
  return { constant: 0, factors: [...Array<number>(index).fill(0), 1] };
}

function exact(number: number): number {
  demand(Math.abs(number) < 2 ** 46, 'a public number grows too large to follow');
  return number;
}

/** `a + times * b`. */
export function plus(a: Linear, b: Linear, times = 1): Linear {
  const constant = exact(constantOf(a) + times * constantOf(b));
  if (typeof b === 'number') return typeof a === 'number' ? constant : { constant, factors: a.factors };
  const factors = factorsOf(a).slice();
  for (let index = 0; index < b.factors.length; index++)
    factors[index] = exact((factors[index] ?? 0) + times * b.factors[index]);
  return factors.some((factor) => factor !== 0) ? { constant, factors } : constant;
}

export const minus = (a: Linear, b: Linear): Linear => plus(a, b, -1);

function extreme(form: Linear, box: Box, end: number): number {
  if (typeof form === 'number') return form;
  let sum = form.constant;
  for (let index = 0; index < form.factors.length; index++) {
    const factor = form.factors[index];
    sum = exact(sum + factor * box[index][factor > 0 ? end : 1 - end]);
  }
  return sum;
}

export const least = (form: Linear, box: Box): number => extreme(form, box, 0);
export const most = (form: Linear, box: Box): number => extreme(form, box, 1);

/** The least that `to - from` can be. */
export function leastGap(from: Linear, to: Linear, box: Box): number {
  if (typeof from === 'number') return least(to, box) - from;
  return typeof to === 'number' ? to - most(from, box) : least(minus(to, from), box);
}

/** The form without its variables' terms that are multiples of `unit`. Both are the same modulo `unit`. */
export function withoutMultiples(form: Linear, unit: number): Linear {
  if (typeof form === 'number') return form;
  return plus(form.constant, { constant: 0, factors: form.factors.map((factor) => (factor % unit ? factor : 0)) });
}

/** Cuts the box in two, towards parts on which the form is always or never negative. Returns the variable that it cut. */
export function cut(form: Linear, box: Box): [index: number, low: Box, high: Box] {
  const weights = factorsOf(form).map((factor, index) => (box[index][0] < box[index][1] ? Math.abs(factor) : 0));
  const index = weights.indexOf(Math.max(...weights));
  const [min, max] = box[index];
  const within = (...part: Bounds): Box => box.map((bounds, place) => (place === index ? part : bounds));
  const atMin = within(min, min);
  const room = factorsOf(form)[index] > 0 ? -1 - most(form, atMin) : least(form, atMin);
  const last = Math.min(min + Math.max(0, Math.floor(room / weights[index])), max - 1);
  return [index, within(min, last), within(last + 1, max)];
}

/** A box that holds every point of `box` at which the form is negative. There must be one. */
export function whereNegative(form: Linear, box: Box): Box {
  const room = -1 - least(form, box);
  return box.map(([min, max], index) => {
    const factor = factorsOf(form)[index];
    if (!factor) return [min, max];
    const steps = Math.min(Math.floor(room / Math.abs(factor)), max - min);
    return factor > 0 ? [min, min + steps] : [max - steps, max];
  });
}
