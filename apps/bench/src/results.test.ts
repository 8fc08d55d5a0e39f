// The three ways that results are shown: the table, the page and the chart.
import { expect, it } from 'vitest';
import { drawChart } from './chart.ts';
import { fillPage } from './page.ts';
import { summarize } from './ratios.ts';
import { headline, MATCH_LIBSODIUM } from './row.ts';
import { formatReport } from './table.ts';

const result = (name, bytes, targets, times) =>
  summarize({ name, bytes, targets }, new Map(Object.entries(times)), 'wasm');

const REPORT = {
  name: 'node',
  title: 'Title',
  backEnd: 'wasm',
  platform: { wasm: true, native: [] },
  engine: 'Engine 1',
  schedule: { rounds: 1 },
  unavailable: { tweetnacl: 'no such module' },
  rows: [
    result('bulk', 1000, [headline(2)], { saltworks: [1000], libsodium: [1999], native: [900] }),
    result('a < b', undefined, [headline(1.2)], { saltworks: [60_000], libsodium: [480_300], native: [30_000] }),
    result('alone', undefined, [headline(1.5)], { saltworks: [250] }),
    result('level', undefined, [MATCH_LIBSODIUM], { saltworks: [2e6], libsodium: [2e6], native: [3e6] }),
    result('slow', undefined, [], { saltworks: [2000], libsodium: [125] }),
  ],
};
const RESULTS = { date: '2026-01-02', cpu: 'Chip', reports: [REPORT] };
const section = (name, body = '') => `<!-- bench:${name} -->\n\n${body}\n\n<!-- /bench -->`;

it('prints speeds, ratios that are never rounded up to a target, verdicts and geometric means', () => {
  expect(formatReport(REPORT)).toBe(`Engine 1. Back end: wasm.

| operation | Saltworks |     libsodium.js |     sodium-native | target              | verdict                  |
| --------- | --------: | ---------------: | ----------------: | ------------------- | ------------------------ |
| bulk      | 1000 MB/s | 500 MB/s (1.99×) | 1111 MB/s (0.90×) | 2.0× libsodium.js ★ | MISSED 1.99× (1.99–1.99) |
| a < b     |   60.0 µs |   480 µs (8.00×) |   30.0 µs (0.50×) | 1.2× libsodium.js ★ | met 8.00× (8.00–8.00)    |
| alone     |    250 ns |                  |                   | 1.5× libsodium.js ★ | not measured             |
| level     |   2.00 ms |  2.00 ms (1.00×) |   3.00 ms (1.50×) | 1.0× libsodium.js   | met 1.00× (1.00–1.00)    |
| slow      |   2.00 µs |   125 ns (0.06×) |                   |                     |                          |

- tweetnacl did not load: no such module
- Targets met: 2 of 4.
- Geometric mean against libsodium.js over the headline rows (★), 2 in all: 4.00× (aim 2×).
- Geometric mean against libsodium.js over the rows with a target against it, 3 in all: 2.51× (aim 2×).
- Geometric mean against libsodium.js over all rows that it has, 4 in all: 1.00× (aim 2×).`);
});

it.each([
  ['node', formatReport(REPORT)],
  ['bun', 'Not measured in this run.'],
  ['misses', '- **Title**: `bulk` 1.99×.'],
  [
    'losses',
    '- **To sodium-native (Title), 2 of 3 rows**: `a < b` 0.50×; `bulk` 0.90×.\n' +
      '- **To libsodium.js (Title), 1 of 4 rows**: `slow` 0.06×.',
  ],
])('rewrites the section %s of a page, and leaves the prose', (name, body) => {
  const page = (figures) => `Before.\n${section(name, figures)}\nBetween.\n${section(name, figures)}\nAfter.`;
  expect(fillPage(page('old figures'), RESULTS)).toBe(page(body));
});

it('charts the measured headline rows, with a missed bar short of its target and a met bar past it', () => {
  const chart = drawChart([REPORT]);
  const right = (style) =>
    [...chart.matchAll(RegExp(`x="(\\d+)" y="\\d+" width="(\\d+)" height="\\d+" class="${style}"`, 'g'))].map(
      ([, x, width]) => Number(x) + Number(width),
    );
  const [missed, met, targets] = ['missed', 'met', 'target'].map(right);
  expect([missed.length, met.length, targets.length]).toEqual([1, 1, 2]);
  expect(missed[0]).toBeLessThan(targets[0]);
  expect(met[0]).toBeGreaterThan(targets[1]);
  expect(chart).toContain('>a &lt; b<');
});
