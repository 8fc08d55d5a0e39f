// One way through an outline, for a box of public arguments. A question whose answer differs within the box cuts it,
// and the other part waits to run the same step again. So a step must ask all its questions before it changes anything.
import {
  type Box,
  cut,
  factorsOf,
  type Linear,
  least,
  minus,
  most,
  plus,
  variable,
  withoutMultiples,
} from '../kinds/linear.ts';
import { demand, NotProved } from './terms.ts';

/** Any value at all. */
export const SECRET = null;
/** A public value equals its form modulo 2^32. */
export type Value = Linear | typeof SECRET;

export interface Frame {
  readonly index: number;
  locals: Value[];
  next: number;
}

/** Every `stride`th integer from `min` to `max`. */
type Hull = { min: number; max: number; stride: number } | typeof SECRET;
export type Hulls = Map<string, Hull[]>;

const LONG_COUNT = 256;

const gcd = (a: number, b: number): number => (b === 0 ? Math.abs(a) : gcd(b, a % b));

export class Route {
  box: Box;
  stack: Value[] = [];
  frames: Frame[] = [];
  /** What the claim notes about memory on this route. */
  notes: Value[] = [];
  private readonly waiting: Route[];
  /** The variables that may reach an address, but nothing else. */
  private readonly hidden: readonly number[];

  constructor(box: Box, hidden: readonly number[], waiting: Route[]) {
    this.box = box;
    this.hidden = hidden;
    this.waiting = waiting;
  }

  fork(box: Box): Route {
    const other = new Route(box, this.hidden, this.waiting);
    other.stack = this.stack.slice();
    other.notes = this.notes.slice();
    other.frames = this.frames.map(({ index, locals, next }) => ({ index, locals: locals.slice(), next }));
    this.waiting.push(other);
    return other;
  }

  /** Demands that a value is public. */
  open(value: Value, use: string): Linear {
    if (typeof value === 'number') return value;
    if (value !== SECRET && !this.hidden.some((index) => factorsOf(value)[index])) return value;
    throw new NotProved(`${use} depends on a secret`);
  }

  private part(form: Linear): void {
    const [index, low, high] = cut(form, this.box);
    demand(!this.hidden.includes(index), 'more than an address depends on the choice of a block');
    const { frames } = this.fork(high);
    frames[frames.length - 1].next--;
    this.box = low;
  }

  isUndecided(form: Linear): boolean {
    return least(form, this.box) < 0 && most(form, this.box) >= 0;
  }

  isNegative(form: Linear): boolean {
    while (this.isUndecided(form)) this.part(form);
    return least(form, this.box) < 0;
  }

  /** The form modulo `unit`, from 0 up. */
  remainder(form: Linear, unit: number): Linear {
    const rest = withoutMultiples(form, unit);
    for (;;) {
      const floor = Math.floor(least(rest, this.box) / unit) * unit;
      if (most(rest, this.box) < floor + unit) return minus(rest, floor);
      this.part(minus(rest, floor + unit));
    }
  }

  unsigned(form: Linear): Linear {
    if (typeof form === 'number') return form >>> 0;
    return least(form, this.box) >= 0 && most(form, this.box) < 2 ** 32 ? form : this.remainder(form, 2 ** 32);
  }

  isZero(form: Linear): boolean {
    return typeof form === 'number' ? (form | 0) === 0 : this.isNegative(minus(this.unsigned(form), 1));
  }

  /** Cuts the box until the form has one value. */
  pinned(form: Linear): number {
    while (least(form, this.box) < most(form, this.box)) this.part(minus(form, least(form, this.box) + 1));
    return least(form, this.box);
  }

  /**
   * Widens each value to cover all that it has been at this place, under new variables. Returns false if that adds
   * nothing, as an earlier route then covers this one.
   */
  widen(seen: Hulls, largest: number): boolean {
    const place = this.frames.map(({ index, next }) => `${index}:${next}`).join();
    const lists = [this.stack, this.notes, ...this.frames.map(({ locals }) => locals)];
    const before = seen.get(place);
    const hulls = lists.flat().map((value, index): Hull => {
      const old = before?.[index];
      if (value === SECRET || old === SECRET) return SECRET;
      const [min, max] = [least(value, this.box), most(value, this.box)];
      const stride = min < max ? factorsOf(value).reduce(gcd, 0) : 0;
      if (!old) return { min, max, stride };
      const common = [stride, old.stride, min - old.min].reduce(gcd);
      // A long count skips most of the way to the largest argument, which is likely its limit. Any guess is sound.
      const skips = max > old.max && max - old.min > LONG_COUNT * common;
      const top = Math.max(
        max + (skips ? common * Math.floor((largest - LONG_COUNT - max) / common) : 0),
        max,
        old.max,
      );
      return { min: Math.min(min, old.min), max: top, stride: common };
    });
    const isSame = (a: Hull, b: Hull) => a?.min === b?.min && a?.max === b?.max && a?.stride === b?.stride;
    if (before?.every((old, index) => isSame(old, hulls[index]))) return false;
    seen.set(place, hulls);
    const box: [number, number][] = [];
    const values = hulls.map((hull) => {
      if (!hull?.stride) return hull ? hull.min : SECRET;
      return plus(hull.min, variable(box.push([0, (hull.max - hull.min) / hull.stride]) - 1), hull.stride);
    });
    for (const list of lists) list.splice(0, list.length, ...values.splice(0, list.length));
    this.box = box;
    return true;
  }
}
