import { describe, expect, it, vi } from 'vitest';
import { loadPeers } from './node/load-peers.ts';
import { EVERY_PEER } from './peers.ts';
import { checkAgreement, selectRows, timedCalls } from './row.ts';
import { ROWS } from './rows/index.ts';

const { peers, unavailable } = await loadPeers(EVERY_PEER);

it('loads every peer on Node', () => {
  expect(unavailable).toEqual({});
  expect(Object.keys(peers)).toEqual(['libsodium', 'native', 'noble', 'tweetnacl']);
});

it('goes on without a peer that does not load, and says why', async () => {
  const loaders = { native: () => Promise.reject(new Error('no addon\nhere')), noble: async () => 'loaded' };
  expect(await loadPeers(['native', 'noble'], loaders)).toEqual({
    peers: { noble: 'loaded' },
    unavailable: { native: 'Error: no addon' },
  });
});

describe.each(ROWS)('$name', (row) => {
  it('has contenders that agree, also after the timed calls', () => {
    const contest = row.prepare(peers);
    const calls = timedCalls(contest);
    expect(calls.size).toBeGreaterThan(1);
    for (const peer of row.targets?.flatMap(({ against }) => against) ?? []) expect(calls.has(peer)).toBe(true);
    checkAgreement(row.name, contest);
    if (row.heavy) return;
    for (const call of calls.values()) call();
    checkAgreement(row.name, contest);
  });

  it('runs with no peer', () => {
    const contenders = [...timedCalls(row.prepare({})).keys()];
    // A baseline is Saltworks too.
    expect(contenders.filter((name) => name !== 'baseline')).toEqual(['saltworks']);
  });
});

it.each([
  ['other bytes', Uint8Array.of(1, 3), 'row: noble disagrees with saltworks'],
  ['fewer bytes', Uint8Array.of(1), 'row: noble disagrees with saltworks'],
  ['nothing', null, 'row: noble failed'],
])('refuses a peer that gives %s', (_, result, message) => {
  const contest = { saltworks: () => Uint8Array.of(1, 2), peers: { noble: () => result } };
  expect(() => checkAgreement('row', contest)).toThrow(message);
});

it('times the wiping of a result', () => {
  const destroy = vi.fn();
  timedCalls({ saltworks: () => 'key', destroy, peers: {} }).get('saltworks')();
  expect(destroy).toHaveBeenCalledExactlyOnceWith('key');
});

it('selects rows by any filter, and refuses one that matches nothing', () => {
  const rows = [{ name: 'seal 1 KiB' }, { name: 'open 1 KiB' }, { name: 'keyPair' }];
  expect(selectRows(rows, [])).toEqual(rows);
  expect(selectRows(rows, ['keypair', 'SEAL'])).toEqual([rows[0], rows[2]]);
  expect(() => selectRows(rows, ['seal', 'sing'])).toThrow('no row matches "sing"');
});
