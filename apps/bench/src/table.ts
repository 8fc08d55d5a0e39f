// A report as Markdown that also reads well in a terminal.
import { markdownTable } from 'markdown-table';
import { PEER_LABELS, type Peer } from './peers.ts';
import type { RowResult, Verdict } from './ratios.ts';
import type { Report } from './run.ts';

function threeDigits(value: number): string {
  return value >= 99.95 ? value.toFixed(0) : value.toPrecision(3);
}

function formatSpeed(nanoseconds: number, bytes?: number): string {
  if (bytes) return `${threeDigits((1e3 * bytes) / nanoseconds)} MB/s`;
  if (nanoseconds < 1e3) return `${threeDigits(nanoseconds)} ns`;
  return nanoseconds < 1e6 ? `${threeDigits(nanoseconds / 1e3)} µs` : `${threeDigits(nanoseconds / 1e6)} ms`;
}

/** Rounds down, so that a near miss never reads as its target. The nudge keeps 1.15, which is 1.1499… in binary. */
function formatRatio(ratio: number): string {
  return (Math.floor(ratio * 100 + 1e-9) / 100).toFixed(2);
}

function formatTarget({ atLeast, against }: Verdict): string {
  return `${atLeast.toFixed(2).replace(/0$/, '')}× ${against.map((peer) => PEER_LABELS[peer]).join(' and ')}`;
}

function formatVerdict({ ratio, met }: Verdict): string {
  if (!ratio) return 'not measured';
  return `${met ? 'met' : 'MISSED'} (${formatRatio(ratio.low)}–${formatRatio(ratio.high)})`;
}

function peerCell({ nanoseconds, ratios, bytes }: RowResult, peer: Peer): string {
  const time = nanoseconds[peer];
  const ratio = ratios[peer];
  return time && ratio ? `${formatSpeed(time, bytes)} ${formatRatio(ratio.median).padStart(5)}×` : '-';
}

function formatTable(rows: RowResult[]): string {
  const peers = (Object.keys(PEER_LABELS) as Peer[]).filter((peer) => rows.some(({ ratios }) => ratios[peer]));
  const head = ['operation', 'Saltworks', ...peers.map((peer) => PEER_LABELS[peer]), 'target', 'verdict'];
  const body = rows.map((row) => [
    row.name,
    formatSpeed(row.nanoseconds.saltworks, row.bytes),
    ...peers.map((peer) => peerCell(row, peer)),
    row.verdicts.map(formatTarget).join('; '),
    row.verdicts.map(formatVerdict).join('; '),
  ]);
  return markdownTable([head, ...body], { align: ['l', 'r', ...peers.map(() => 'r'), 'l', 'l'] });
}

export function formatReport({ backEnd, platform, engine, cpu, schedule, unavailable, rows }: Report): string {
  const verdicts = rows.flatMap((row) => row.verdicts);
  const native = platform.native.length > 0 ? `, with native ${platform.native.join(', ')}` : '';
  return [
    `Back end: ${backEnd}${native}`,
    `Engine:   ${engine}`,
    `CPU:      ${cpu}`,
    ...Object.entries(unavailable).map(([peer, reason]) => `${PEER_LABELS[peer as Peer]} did not load: ${reason}`),
    '',
    formatTable(rows),
    '',
    `2.00× means that Saltworks is twice as fast as that peer: the median of ${schedule.rounds} interleaved rounds.`,
    verdicts.length > 0
      ? `Targets met: ${verdicts.filter(({ met }) => met).length} of ${verdicts.length}. Brackets hold the middle half of the rounds' ratios.`
      : 'These rows have no target on this back end.',
  ].join('\n');
}
