import type { ErrorCode } from '@saltworks/core';
import sodium from 'libsodium-wrappers-sumo';
import type { Case } from '../../src/format.ts';
import { type Family, vector, verdict, wrongSizes } from '../cases.ts';
import { L, P } from '../curve25519.ts';
import { addPoints, baseMultiple, smallOrderEncodings, torsion } from '../edwards25519.ts';
import { filled, flipped, joined, type Random, range } from '../inputs.ts';
import { accepted, call, drawing } from '../libsodium.ts';
import { toLittleEndian } from '../modular.ts';

const OUT = { output: 32 };
const encode = (value: bigint) => toLittleEndian(value, 32);

/** A case of a function that takes its output and then `args`, in order. */
function asked(fn: string, args: Record<string, Uint8Array>, error: ErrorCode = 'INVALID_ARGUMENT'): Case {
  return verdict(fn, args, call(fn, OUT, ...Object.values(args)), error);
}

function drawn(fn: string, random: Uint8Array): Case {
  return vector(fn, { random }, accepted(drawing(random, () => call(fn, OUT))));
}

function hardScalars(random: Random): Uint8Array[] {
  return [...[0n, 1n, L - 1n, L, 2n ** 255n, 2n ** 256n - 1n].map(encode), random(32)];
}

function* scalarCases(prefix: string, random: Random): Iterable<Case> {
  const scalars = hardScalars(random);
  for (const s of scalars) {
    for (const name of ['negate', 'complement', 'invert']) yield asked(`${prefix}_${name}`, { s });
    for (const y of scalars.slice(-2)) {
      for (const name of ['add', 'sub', 'mul']) yield asked(`${prefix}_${name}`, { x: s, y });
    }
  }
  for (const s of [filled(64, 255), toLittleEndian(L * L, 64), random(64)]) yield asked(`${prefix}_reduce`, { s });
  yield drawn(`${prefix}_random`, joined(filled(32, 0), encode(L), flipped(encode(L - 1n), 255)));
  yield* wrongSizes(`${prefix}_add`, { x: random(32), y: random(32) }, 'x', 'y');
}

function* groupCases(name: 'ed25519' | 'ristretto255', random: Random, awkward: Uint8Array[]): Iterable<Case> {
  const core = `crypto_core_${name}`;
  const isEd25519 = name === 'ed25519';
  const valid = accepted(call(`${core}_from_hash`, OUT, random(64)));
  const weak = isEd25519 ? smallOrderEncodings() : [encode(0n)];
  const others = [valid, flipped(valid, 255), ...awkward, ...range(4).map(() => random(32))];
  for (const p of [...weak, ...others]) {
    yield vector(`${core}_is_valid_point`, { p }, sodium[`crypto_core_${name}_is_valid_point`](p));
    yield asked(`${core}_add`, { p, q: valid }, 'INVALID_ENCODING');
    yield asked(`${core}_sub`, { p: valid, q: p }, 'INVALID_ENCODING');
    yield asked(`crypto_scalarmult_${name}`, { n: random(32), p }, weak.includes(p) ? 'WEAK_KEY' : 'INVALID_ENCODING');
  }
  for (const suffix of isEd25519 ? ['', '_noclamp'] : ['']) {
    for (const n of hardScalars(random)) {
      yield asked(`crypto_scalarmult_${name}${suffix}`, { n, p: valid }, 'WEAK_KEY');
      yield asked(`crypto_scalarmult_${name}_base${suffix}`, { n }, 'WEAK_KEY');
    }
  }
  for (const r of [filled(64, 0), filled(64, 255), ...range(8).map(() => random(64))]) {
    yield asked(`${core}_from_hash`, { r });
    if (isEd25519) yield asked(`${core}_from_uniform`, { r: r.slice(32) });
  }
  yield drawn(`${core}_random`, random(isEd25519 ? 32 : 64));
  yield* wrongSizes(`${core}_add`, { p: valid, q: valid }, 'p', 'q');
  yield* wrongSizes(`crypto_scalarmult_${name}`, { n: random(32), p: valid }, 'n', 'p');
  yield* scalarCases(`${core}_scalar`, random);
}

export const cases: Family = function* (random) {
  const mixedOrder = torsion().map((point) => addPoints(point, baseMultiple(5n)));
  yield* groupCases('ed25519', random, [...mixedOrder, encode(2n), encode(P + 3n)]);
  yield* groupCases('ristretto255', random, [1n, 2n, 4n, 6n, 8n, P - 4n, P - 1n, P, P + 3n].map(encode));
};
