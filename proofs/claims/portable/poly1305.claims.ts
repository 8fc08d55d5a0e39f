// Portable Poly1305 (RFC 8439, section 2.5). Between calls its state holds r, h and r^2 as six limbs each, then s, and
// up to 15 gathered bytes. `absorbBlocks` is proved first, and each other function is proved to call it rightly.
import {
  MAC_BLOCK,
  MAC_END,
  MAC_GATHERED,
  MAC_KEY,
  MAC_LIMBS,
} from '../../../packages/foundation/primitives/src/stream/poly1305/layout.ts';
import type { Claim } from '../../claim.ts';
import { and, shiftRight } from '../../javascript/bitwise.ts';
import { areEqual } from '../../javascript/divisions.ts';
import { turnOf, type Variables } from '../../javascript/induction.ts';
import type { Callable } from '../../javascript/library.ts';
import { ELEMENTS, read, View, write } from '../../javascript/memory.ts';
import { add, count, integerOf, multiply, type Numeric, numberOf } from '../../javascript/numbers.ts';
import * as Z from '../../kinds/integers.ts';
import { demand } from '../../wasm/terms.ts';
import { CLAMP, P } from '../poly1305/specification.ts';
import {
  anyBytes,
  anyNumber,
  BYTE,
  claimsAbout,
  DOUBLE,
  demandCongruent,
  demandEqual,
  demandSize,
  demandView,
  divideLimbs,
  joined,
  listOf,
  littleEndian,
  type Twin,
} from './twin.ts';

const BITS = 22;
/** The size of a limb that `absorbBlocks` takes, and of one that it gives. */
const [TAKEN, CARRIED] = [2 ** BITS, 2 ** (BITS - 1) + 2 ** 12];
const [R, H, SQUARE] = [0, 1, 2].map((index) => MAC_LIMBS + 48 * index);

const claim = claimsAbout('portable poly1305', 'stream/poly1305/portable.ts', (bytes) => new Map([['bytes', bytes]]));
const anyLimbs = (size: number): Numeric[] => listOf(6, () => anyNumber(-size, size));
const anyCount = (): Numeric => numberOf(count(1 << 20));
const inWords = (address: Numeric): Numeric => shiftRight(address, 2, true);
const viewsOf = ({ memory }: Twin) => [new View(memory, DOUBLE, MAC_LIMBS, 18), new View(memory, ELEMENTS.Int32Array)];
const GATHERED_BLOCK = [inWords(MAC_BLOCK), inWords(MAC_BLOCK + 16)];

/** Stands in for `absorbBlocks`, and returns the list of what `step` makes of each call. */
function watchBlocks<Call>(twin: Twin, step: (range: Numeric[], real: Callable) => Call): Call[] {
  const calls: Call[] = [];
  twin.script.inPlaceOf.absorbBlocks = (real, limbs: View, words: View, ...range: Numeric[]) => {
    for (const [at, view] of viewsOf(twin).entries()) demandView([limbs, words][at], view);
    calls.push(step(range, real));
  };
  return calls;
}

function proveBlocks(twin: Twin): void {
  const { script, memory } = twin;
  const found = watchBlocks(twin, (_, real) => real);
  twin.call('startMac', MAC_KEY);
  const named = (limbs: Numeric[]): Variables => Object.fromEntries(limbs.map((limb, at) => [`h${at}`, limb]));

  // A turn takes two blocks if there are so many, or else the last one. With none left, h is stored.
  for (const [topBit, blocks] of [0, 1].flatMap((topBit) => [0, 1, 2].map((blocks) => [topBit, blocks]))) {
    const [r, first, square, h] = [TAKEN, TAKEN, CARRIED, TAKEN].map(anyLimbs);
    memory.forget();
    write(memory, DOUBLE, R, [...r, ...first, ...square]);
    const address = memory.region(16 * blocks, 4);
    const bytes = anyBytes(memory, address, 16 * blocks);
    const [from, at] = [anyCount(), inWords(address)];
    const end = add(from, multiply(anyCount(), 4));
    const to = add(add(at, 4 * blocks), blocks === 2 ? multiply(anyCount(), 4) : 0);
    const start = () => script.call(found[0], ...viewsOf(twin), from, end, topBit);
    memory.writingOnly(blocks === 0 ? [[H, 48]] : [], () => {
      const next = turnOf(script, start, { at: from, to: end, ...named(first) }, { at, to, ...named(h) });
      demand(!next === (blocks === 0), 'absorbBlocks ends at the wrong time');
      if (!next) return demandEqual(read(memory, DOUBLE, H, 6), h, 'the stored h');
      demandEqual([next.at, next.to], [add(at, 4 * blocks), to], 'the next block');
      const limbs = listOf(6, (index) => next[`h${index}`]);
      for (const limb of limbs) demandSize(integerOf(limb), CARRIED, 'a limb of h');
      const terms = listOf(blocks, (index) => {
        const block = joined([...bytes.slice(16 * index, 16 * index + 16), topBit], 8);
        return Z.product(index ? block : Z.sum(joined(h, BITS), block), joined(index < blocks - 1 ? square : r, BITS));
      });
      demandCongruent(joined(limbs, BITS), Z.sum(...terms), P, 'h');
    });
  }
}

function proveStart(twin: Twin): void {
  const { memory } = twin;
  for (const address of [MAC_KEY, memory.region(32, 4)]) {
    memory.forget();
    write(memory, BYTE, 0, Array(MAC_END).fill(0));
    const key = anyBytes(memory, address, 32);
    const clamped = listOf(16, (at) => and(key[at], Number((CLAMP >> BigInt(8 * at)) & 255n)));
    const square = anyLimbs(CARRIED);
    const demandR = (at: number) => {
      const limbs = read(memory, DOUBLE, at, 6);
      for (const limb of limbs) demandSize(integerOf(limb), TAKEN, 'a limb of r');
      demand(areEqual(joined(limbs, BITS), joined(clamped, 8)), 'r may be wrong');
    };
    // With h = r, one block of zeros with no top bit gives r^2.
    const calls = watchBlocks(twin, (range) => {
      demandEqual(range, [...GATHERED_BLOCK, 0], 'the block that squares r');
      demandEqual(
        [...read(memory, BYTE, MAC_BLOCK, 16), ...read(memory, DOUBLE, SQUARE, 6)],
        Array(22).fill(0),
        'a zero',
      );
      [R, H].forEach(demandR);
      write(memory, DOUBLE, H, square);
    });
    twin.run('startMac', [address], [[0, MAC_END]]);
    demand(calls.length === 1, 'r is not squared once');
    demandR(R);
    demandEqual(read(memory, DOUBLE, H, 12), [...Array(6).fill(0), ...square], 'h or r^2');
    demandEqual([...read(memory, BYTE, MAC_KEY + 16, 16), memory.load(BYTE, MAC_GATHERED)], [...key.slice(16), 0], 's');
  }
}

/** One turn of `absorb` takes every whole block that is left, if nothing is gathered, or else gathers one byte. */
function proveTurn(twin: Twin, gathered: number, misalignment: number, blocks: Numeric, tail: number): void {
  const { script, memory } = twin;
  const isEmpty = blocks === 0 && tail === 0;
  const [from, end, at] = [anyCount(), anyCount(), add(memory.region(4, 4), misalignment)];
  const blocksEnd = add(at, multiply(blocks, 16));
  const to = add(blocksEnd, tail);
  const bytes = listOf(gathered + Number(!isEmpty), () => anyNumber(0, 255));
  memory.forget();
  write(memory, BYTE, MAC_BLOCK, bytes.slice(0, gathered));
  write(memory, BYTE, at, bytes.slice(gathered));
  memory.store(BYTE, MAC_GATHERED, gathered);
  const calls = watchBlocks(twin, (range) => [...range, ...(gathered ? read(memory, BYTE, MAC_BLOCK, 16) : [])]);
  const writes: [number, number][] = [
    [MAC_BLOCK, 16],
    [MAC_GATHERED, 1],
  ];
  memory.writingOnly(isEmpty ? [] : writes, () => {
    const next = turnOf(script, () => twin.call('absorb', from, end), { at: from, to: end }, { at, to });
    demand(!next === isEmpty && calls.length <= Number(!isEmpty), 'absorb ends at the wrong time');
    if (!next) return;
    const state = [next.at, next.to, memory.load(BYTE, MAC_GATHERED), ...calls.flat()];
    if (gathered === 0 && misalignment === 0 && blocks !== 0) {
      demandEqual(state, [blocksEnd, to, 0, inWords(at), inWords(blocksEnd), 1], 'a run of blocks');
    } else if (gathered === 15) {
      demandEqual(state, [add(at, 1), to, 0, ...GATHERED_BLOCK, 1, ...bytes], 'a gathered block');
    } else {
      const block = read(memory, BYTE, MAC_BLOCK, gathered + 1);
      demandEqual([...state, ...block], [add(at, 1), to, gathered + 1, ...bytes], 'a gathered byte');
    }
  });
}

function proveAbsorb(twin: Twin): void {
  for (let gathered = 0; gathered < 16; gathered++) {
    for (let misalignment = 0; misalignment < 4; misalignment++) {
      for (let tail = 0; tail < 16; tail++) {
        for (const blocks of [0, add(anyCount(), 1)]) proveTurn(twin, gathered, misalignment, blocks, tail);
      }
    }
  }
}

/** Returns h modulo p, from 0 up. */
function canonical(h: Numeric[]): Z.Integer {
  const divide = ([low, ...rest]: Z.Integer[], addend: Z.Integer) =>
    divideLimbs([Z.sum(low, addend), ...rest], (index) => (index < 5 ? BITS : 130 - 5 * BITS));
  // This is h + 4p, whose part above bit 130 folds into five times as much.
  const raised = h.map((limb, index) => integerOf(add(limb, index === 5 ? 4 << 20 : 0)));
  const { quotient, remainder } = divide(raised, Z.exactly(-20));
  const folded = Z.sum(
    Z.fromLimbs(remainder, (index) => BITS * index),
    Z.times(quotient, 5),
  );
  demandCongruent(folded, joined(h, BITS), P, 'the folded h');
  demand(Z.isWithin(folded, 0n, 2n * P - 1n), 'the folded h may pass 2p');
  // Below 2p, the quotient of h + 5 by 2^130 is 1 just from p on.
  const reachesP = divide(remainder, Z.sum(Z.times(quotient, 5), Z.exactly(5))).quotient;
  return Z.difference(folded, Z.times(reachesP, P));
}

function proveFinish(twin: Twin): void {
  const { memory } = twin;
  for (let gathered = 0; gathered < 16; gathered++) {
    const state = [TAKEN, CARRIED, CARRIED].flatMap(anyLimbs);
    const h = gathered ? anyLimbs(CARRIED) : state.slice(6, 12);
    memory.forget();
    write(memory, DOUBLE, R, state);
    memory.store(BYTE, MAC_GATHERED, gathered);
    const [s, bytes] = [anyBytes(memory, MAC_KEY + 16, 16), anyBytes(memory, MAC_BLOCK, gathered)];
    const calls = watchBlocks(twin, (range) => {
      const actual = [...range, ...read(memory, DOUBLE, R, 18), ...read(memory, BYTE, MAC_BLOCK, 16)];
      demandEqual(
        actual,
        [...GATHERED_BLOCK, 0, ...state, ...bytes, 1, ...Array(15 - gathered).fill(0)],
        'the last block',
      );
      write(memory, DOUBLE, H, h);
    });
    twin.run('finishMac', [], [[0, MAC_END]]);
    demand(calls.length === Math.min(gathered, 1), 'the last block is not taken once');
    demandCongruent(littleEndian(memory, MAC_BLOCK, 16), Z.sum(canonical(h), joined(s, 8)), 2n ** 128n, 'the tag');
  }
}

export const claims: Claim[] = [
  claim(
    'Given r and its square, for any number of blocks, absorbBlocks loses no bit, makes h = (h + block) r modulo 2^130 - 5 for each, and keeps the bound of its limbs.',
    proveBlocks,
  ),
  claim(
    'In a zeroed state, startMac keeps s, the clamped r and its square, for any key at MAC_KEY, or at an aligned address outside the state.',
    proveStart,
  ),
  claim(
    'For any range outside the state and any gathered bytes, absorb passes each whole block of the message on once, in order.',
    proveAbsorb,
  ),
  claim('finishMac pads the last block, and writes the fully reduced h plus s, modulo 2^128.', proveFinish),
];
