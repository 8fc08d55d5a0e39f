import { expect, it } from 'vitest';
import { summarize } from './ratios.ts';

const resultOf = (times, targets = [], backEnd = 'wasm') =>
  summarize({ name: 'row', targets }, new Map(Object.entries(times)), backEnd);
const target = (atLeast, ...against) => ({ backEnd: 'wasm', against, atLeast });
const TIMES = { saltworks: [100], noble: [300], tweetnacl: [150] };

it('takes the median and quartiles of the ratios within each round', () => {
  const { nanoseconds, ratios } = resultOf({ saltworks: [10, 100, 20, 1000], noble: [20, 300, 80, 1000] });
  expect(nanoseconds).toEqual({ saltworks: 60, noble: 190 });
  expect(ratios).toEqual({ noble: { median: 2.5, low: 1.75, high: 3.25 } });
});

it('judges a target by the fastest peer that it names', () => {
  const { verdicts } = resultOf(TIMES, [target(1.5, 'noble', 'tweetnacl'), target(1.51, 'tweetnacl', 'noble')]);
  expect(verdicts).toMatchObject([
    { met: true, ratio: { median: 1.5 } },
    { met: false, ratio: { median: 1.5 } },
  ]);
});

it('gives no verdict when a named peer did not run', () => {
  expect(resultOf(TIMES, [target(1, 'noble', 'native')]).verdicts).toEqual([target(1, 'noble', 'native')]);
});

it('leaves out the targets of another back end', () => {
  expect(resultOf(TIMES, [target(1, 'noble')], 'portable').verdicts).toEqual([]);
});
