// Holds a module to its contract. Both properties walk the same routes, and `regions` also checks each access.
import { type Linear, least, leastGap, minus, most, plus } from '../../kinds/linear.ts';
import type { Module } from '../../wasm/decode.ts';
import { type Outline, outlinesOf } from '../../wasm/outline.ts';
import { type Route, SECRET, type Value } from '../../wasm/route.ts';
import { demand, NotProved } from '../../wasm/terms.ts';
import { type Walk, walkRoutes } from '../../wasm/walk.ts';
import { anyLength, at, type Calls, type Contract, instanceOf, type Span } from './contract.ts';

/** The places in a route's notes. */
const [PUBLIC_WORD, HAS_READ_SECRET] = [0, 1];
/** No driver wipes beyond this address, or more than this length. */
const WIPE_LIMIT = 2 ** 30;

function isInside({ box }: Route, from: Linear, to: Linear, spans: readonly Span[]): boolean {
  for (const { 0: start, 1: end, 2: unit } of spans) {
    if (leastGap(start, from, box) < 0) continue;
    if (leastGap(to, end, box) >= 0) return true;
    if (unit && Math.ceil(-leastGap(to, start, box) / unit) <= Math.ceil(leastGap(start, end, box) / unit)) return true;
  }
  return false;
}

const mayTouch = ({ box }: Route, from: Linear, to: Linear, span: Span): boolean =>
  leastGap(span[1], from, box) < 0 && leastGap(to, span[0], box) < 0;

function refuse({ box }: Route, what: string, from: Linear, to: Linear): never {
  throw new NotProved(`${what}, between ${least(from, box)} and ${most(to, box)}`);
}

function walkOf(module: Module, contract: Contract, calls: Calls, checksRegions: boolean): Walk {
  const { call, box, hidden } = instanceOf(calls);
  const { scratch, constants = [0, 0], publicWord } = contract;
  const { writes, wiped = [scratch], tables, returns, publicData } = call;
  const readable = [...writes, ...(call.reads ?? []), ...(tables?.spans ?? []), constants];
  const isFixed = [...readable, ...wiped, publicData ?? []].flat().every((end) => typeof end === 'number');
  demand(!call.merges || (isFixed && hidden.length === 0), 'routes that merge need fixed regions');
  if (!contract.grows)
    for (const [, to] of [...readable, scratch]) demand(most(to, box) <= module.memoryBytes, 'the memory is too small');
  const data = Buffer.alloc(constants[1]);
  for (const { address, bytes } of module.data) data.set(bytes, address);
  const publicSpan = at(publicWord?.at ?? 0, publicWord?.bytes ?? 0);
  const isPublicWord = (from: Linear, bytes: Linear) => from === publicWord?.at && bytes === publicWord.bytes;
  const isWithin = (route: Route, value: Value, min: number, max: number) =>
    value !== SECRET && least(value, route.box) >= min && most(value, route.box) <= max;

  return {
    ...call,
    box,
    hidden,
    comparesData: publicData !== undefined,
    parameters: call.with,
    notes: [call.publicWord ?? SECRET, 0],
    read(route, from, bytes) {
      const to = plus(from, bytes);
      if (checksRegions && !isInside(route, from, to, readable)) refuse(route, 'a read leaves its regions', from, to);
      if (publicData && !isInside(route, from, to, [publicData, constants]))
        refuse(route, 'it reads data that may be secret', from, to);
      if (tables && mayTouch(route, from, to, tables.until)) route.notes[HAS_READ_SECRET] = 1;
      if (isPublicWord(from, bytes)) return route.notes[PUBLIC_WORD];
      const isConstant = typeof from === 'number' && bytes <= 4 && from >= constants[0] && from + bytes <= constants[1];
      return isConstant ? data.readUIntLE(from, bytes) : SECRET;
    },
    write(route, from, bytes, value) {
      const to = plus(from, bytes);
      const isTable = tables && route.notes[HAS_READ_SECRET] === 0 && isInside(route, from, to, tables.spans);
      if (checksRegions && !isTable) {
        if (!isInside(route, from, to, writes)) refuse(route, 'a write leaves its regions', from, to);
        if (!isInside(route, from, to, wiped) || !(contract.grows || isInside(route, from, to, [scratch])))
          refuse(route, 'a write is not wiped', from, to);
      }
      // What follows keeps public memory public, so it must know the address itself.
      if (!contract.constants && !publicWord) return;
      demand(most(to, route.box) <= 2 ** 32, 'an address wraps');
      if (mayTouch(route, from, to, constants)) refuse(route, 'a write changes constants', from, to);
      if (publicWord && mayTouch(route, from, to, publicSpan)) {
        const isKept =
          call.publicWord !== undefined && isPublicWord(from, bytes) && isWithin(route, value, 0, publicWord.max);
        demand(isKept, `the public value at ${publicWord.at} may become secret, or too large`);
        route.notes[PUBLIC_WORD] = value;
      }
    },
    end(route) {
      if (publicWord && call.leaves !== undefined) {
        const error = route.remainder(minus(route.notes[PUBLIC_WORD] as Linear, call.leaves), publicWord.max + 1);
        demand(isWithin(route, error, 0, 0), `it leaves another value at ${publicWord.at}`);
      }
      demand(route.stack.length === (returns ? 1 : 0), 'it has other results');
      if (returns && returns !== 'a verdict')
        demand(isWithin(route, route.stack[0], ...returns), 'its result may be secret, or out of range');
    },
  };
}

/** `wipe` must store zeros, each where the last ended, until it has covered its length rounded up to 16. */
function wipeWalk(isEmpty: boolean): Walk {
  const { call, box } = instanceOf((choose) => {
    const from = choose.any(0, WIPE_LIMIT);
    return { with: [from, plus(from, isEmpty ? 0 : anyLength(choose, WIPE_LIMIT))], writes: [] };
  });
  const [from, to] = call.with as Linear[];
  const isAtCursor = (route: Route, address: Linear) => {
    const gap = minus(address, route.notes[0] as Linear);
    return least(gap, route.box) === 0 && most(gap, route.box) === 0;
  };
  return {
    box,
    hidden: [],
    parameters: call.with,
    notes: [from],
    read: () => demand(false, 'it reads') as never,
    write(route, address, bytes, value) {
      demand(value === 0 && isAtCursor(route, address), 'it does not store zeros from one end to the other');
      route.notes[0] = plus(address, bytes);
    },
    end: (route) =>
      demand(isAtCursor(route, plus(to, route.remainder(minus(from, to), 16))), 'it does not end where its range does'),
  };
}

function walkExport(module: Module, outlines: Outline[], name: string, walk: Walk): void {
  const index = module.exports.get(name);
  demand(index !== undefined, `it does not export ${name}`);
  const { parameters, results } = module.functions[index];
  const isNarrow = [...parameters, ...results].every((width) => width === 32);
  demand(isNarrow && parameters.length === walk.parameters.length, `${name} has another type`);
  try {
    walkRoutes(outlines, index, walk);
  } catch (error) {
    throw error instanceof NotProved ? new NotProved(`in ${name}, ${error.message}`) : error;
  }
}

export function check(module: Module, contract: Contract, checksRegions: boolean): void {
  for (const name of module.exports.keys())
    demand(name === 'wipe' || Object.hasOwn(contract.exports, name), `nothing is declared of the export ${name}`);
  const [start, end] = contract.constants ?? [0, 0];
  // The last wipe may round its length up.
  const [first, last] = contract.scratch;
  demand(start >= last + ((first - last) & 15) || end === 0, 'constants lie in the scratch');
  for (const { address, bytes } of module.data)
    demand(address >= start && address + bytes.length <= end, `the data at ${address} lies outside the constants`);
  demand(!contract.grows || module.maxMemoryBytes === 2 ** 32, 'the memory cannot grow to 4 GiB');

  const outlines = outlinesOf(module);
  for (const isEmpty of [true, false]) walkExport(module, outlines, 'wipe', wipeWalk(isEmpty));
  for (const [name, all] of Object.entries(contract.exports)) {
    for (const calls of [all].flat())
      walkExport(module, outlines, name, walkOf(module, contract, calls, checksRegions));
  }
}
