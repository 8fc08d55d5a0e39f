import { describe, expect, it, vi } from 'vitest';
import { NODE_PEERS } from './node/host.ts';
import { loadPeers } from './peers.ts';
import { checkAgreement, selectRows, timedCalls } from './row.ts';
import { ROWS } from './rows/index.ts';

const { peers, unavailable } = await loadPeers(NODE_PEERS);

it('loads every peer on Node', () => {
  expect(unavailable).toEqual({});
  expect(Object.keys(peers).sort()).toEqual(['libsodium', 'native', 'noble', 'tweetnacl']);
});

it('goes on without a peer that does not load, and says why', async () => {
  const loaded = await loadPeers({ native: () => Promise.reject(new Error('no addon\nhere')) });
  expect(loaded.unavailable).toEqual({ native: 'Error: no addon' });
  expect(Object.keys(loaded.peers)).toEqual(['libsodium', 'noble', 'tweetnacl']);
});

describe.each(ROWS)('$name', (row) => {
  it('has contenders that agree, also after the timed calls', () => {
    const contest = row.prepare(peers);
    const calls = timedCalls(contest);
    expect(calls.size).toBeGreaterThan(1);
    for (const peer of row.targets?.flatMap(({ against }) => against) ?? []) expect(calls.has(peer)).toBe(true);
    checkAgreement(row.name, contest);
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
