import { expect, it } from 'vitest';
import { summarize } from './ratios.ts';
import { formatReport } from './table.ts';

function result(name, bytes, atLeast, times) {
  const targets = atLeast ? [{ backEnd: 'wasm', against: ['libsodium'], atLeast }] : [];
  return summarize({ name, bytes, targets }, new Map(Object.entries(times)), 'wasm');
}

it('prints speeds, ratios that are never rounded up to a target, and verdicts', () => {
  const text = formatReport({
    backEnd: 'wasm',
    platform: { native: [] },
    engine: 'Engine 1',
    cpu: 'Chip',
    schedule: { rounds: 1 },
    unavailable: { native: 'no addon' },
    rows: [
      result('bulk', 1000, 1.3, { saltworks: [1000], libsodium: [1299], noble: [20_000] }),
      result('curve', undefined, 1.1, { saltworks: [60_000], libsodium: [69_000], noble: [1_200_000] }),
      result('alone', undefined, 1.5, { saltworks: [250] }),
      result('slow', undefined, undefined, { saltworks: [2000], noble: [1000] }),
    ],
  });
  expect(text).toBe(`Back end: wasm
Engine:   Engine 1
CPU:      Chip
sodium-native did not load: no addon

| operation | Saltworks |    libsodium.js |            noble | target            | verdict            |
| :-------- | --------: | --------------: | ---------------: | :---------------- | :----------------- |
| bulk      | 1000 MB/s | 770 MB/s  1.29× | 50.0 MB/s 20.00× | 1.3× libsodium.js | MISSED (1.29–1.29) |
| curve     |   60.0 µs |  69.0 µs  1.15× |   1.20 ms 20.00× | 1.1× libsodium.js | met (1.15–1.15)    |
| alone     |    250 ns |               - |                - | 1.5× libsodium.js | not measured       |
| slow      |   2.00 µs |               - |   1.00 µs  0.50× |                   |                    |

2.00× means that Saltworks is twice as fast as that peer: the median of 1 interleaved rounds.
Targets met: 1 of 3. Brackets hold the middle half of the rounds' ratios.`);
});
