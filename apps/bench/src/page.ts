// Fills in the figures of docs/performance.md, between `<!-- bench:NAME -->` and `<!-- /bench -->`.
import { markdownTable } from 'markdown-table';
import { EVERY_PEER, PEER_LABELS, type Peer } from './peers.ts';
import type { Results, SetUpReport } from './results.ts';
import { formatBackEnd, formatRatio, formatReport, formatScore } from './table.ts';

const SECTION = /(<!-- bench:(\w+) -->).*?(<!-- \/bench -->)/gs;

function overview({ date, cpu, reports }: Results): string {
  const rows = reports.map((report) => [
    `\`${report.name}\``,
    report.engine,
    formatBackEnd(report),
    String(report.schedule.rounds),
    formatScore(report),
  ]);
  const table = markdownTable([['set-up', 'engine', 'back end that ran', 'rounds', 'targets met'], ...rows]);
  return `Measured on ${date}, on ${cpu}.\n\n${table}`;
}

function listed(label: string, items: { name: string; ratio: number }[]): string[] {
  const worstFirst = [...items].sort((a, b) => a.ratio - b.ratio);
  const entries = worstFirst.map(({ name, ratio }) => `\`${name}\` ${formatRatio(ratio)}×`);
  return items.length > 0 ? [`- **${label}**: ${entries.join('; ')}.`] : [];
}

function misses({ title, rows }: SetUpReport): string[] {
  const missed = rows.flatMap(({ name, verdicts }) =>
    verdicts.flatMap(({ ratio, met }) => (ratio && !met ? { name, ratio: ratio.median } : [])),
  );
  return listed(title, missed);
}

function lossesTo(peer: Peer, { title, rows }: SetUpReport): string[] {
  const shared = rows.flatMap(({ name, ratios }) => (ratios[peer] ? { name, ratio: ratios[peer].median } : []));
  const lost = shared.filter(({ ratio }) => ratio < 1);
  return listed(`To ${PEER_LABELS[peer]} (${title}), ${lost.length} of ${shared.length} rows`, lost);
}

function section(name: string, results: Results): string {
  const { reports } = results;
  if (name === 'overview') return overview(results);
  if (name === 'misses') return reports.flatMap(misses).join('\n') || 'None.';
  if (name === 'losses') {
    const nativeFirst = [...new Set<Peer>(['native', ...EVERY_PEER])];
    return nativeFirst.flatMap((peer) => reports.flatMap((report) => lossesTo(peer, report))).join('\n') || 'None.';
  }
  const report = reports.find((candidate) => candidate.name === name);
  return report ? formatReport(report) : 'Not measured in this run.';
}

/** Rewrites every section, so that a page never mixes two runs. */
export function fillPage(page: string, results: Results): string {
  return page.replace(SECTION, (_, start, name, end) => `${start}\n\n${section(name, results)}\n\n${end}`);
}
