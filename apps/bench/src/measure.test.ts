import { expect, it, vi } from 'vitest';
import { interleave, measure, orderOfRound, withoutPreemption } from './measure.ts';

const SCHEDULE = { warmUpMs: 1, rounds: 3, turnMs: 1, rowMs: 0 };

it('changes the order from round to round', () => {
  const orders = [0, 1, 2, 3, 4, 5].map((round) => orderOfRound([...'abc'], round).join(''));
  expect(orders).toEqual(['abc', 'cba', 'bca', 'acb', 'cab', 'bac']);
});

it('warms every contender up, then interleaves them and gives one time for each round', async () => {
  let turns = '';
  const contender = (name) => () => {
    if (!turns.endsWith(name)) turns += name;
  };
  const times = await measure(new Map([...'abc'].map((name) => [name, contender(name)])), SCHEDULE);
  // The warm-up and the rounds abc, cba and bca, with one contender's consecutive turns merged.
  expect(turns).toBe('abcabcbabca');
  expect([...times].map(([name, rounds]) => `${name}${rounds.length}`)).toEqual(['a3', 'b3', 'c3']);
});

it.each([
  [5, 50],
  [10, 100],
  [15, 100],
  [0, 100],
])('with %i ms of processor time in 10 ms, counts %i%% of a turn', (cpuMs, expected) => {
  const cpuClock = vi
    .fn()
    .mockReturnValueOnce(7)
    .mockReturnValueOnce(7 + cpuMs);
  const wallClock = vi.spyOn(performance, 'now').mockReturnValueOnce(20).mockReturnValueOnce(30);
  const counted = withoutPreemption(() => 100, cpuClock);
  wallClock.mockRestore();
  expect(counted).toBe(expected);
});

it.each([
  [0, 5],
  [Infinity, 8],
])('with %d ms for a row, takes %i of 8 rounds', async (rowMs, rounds) => {
  const times = await interleave(new Map([['a', () => 2]]), { ...SCHEDULE, rounds: 8, rowMs });
  expect(times.get('a')).toEqual(Array(rounds).fill(2e6));
});

it('fails when a contender throws', async () => {
  await expect(measure(new Map([['a', () => JSON.parse('{')]]), SCHEDULE)).rejects.toThrow(SyntaxError);
});
