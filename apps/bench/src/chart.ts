// The ratios as an SVG bar chart. The scale is logarithmic, so that half and twice the speed are bars of one length.
import { PEER_LABELS } from './peers.ts';
import type { Ratio, Verdict } from './ratios.ts';
import type { SetUpReport } from './results.ts';
import { formatRatio } from './table.ts';

const WIDTH = 840;
const LINE = 18;
const MARGIN = 16;
const PLOT_LEFT = 390;
const PLOT_RIGHT = 700;

/** It paints its own background, since a page's theme need not be the one that the browser prefers. */
const STYLE = `svg { --paper: #fff; --ink: #1f2328; --grid: #d1d9e0; --met: #3b8eda; --missed: #e8790c; font: 12px system-ui, sans-serif }
@media (prefers-color-scheme: dark) { svg { --paper: #0d1117; --ink: #e6edf3; --grid: #3d444d } }
text, .target { fill: var(--ink) } .paper { fill: var(--paper) } .grid { fill: var(--grid) }
.met { fill: var(--met) } .missed { fill: var(--missed) } .heading { font-weight: 600; font-size: 13px }
.end { text-anchor: end } .middle { text-anchor: middle }`;

type Bar = Verdict & { name: string; ratio: Ratio };

/** On Wasm the headline rows stand for the rest. */
function barsOf({ rows }: SetUpReport): Bar[] {
  return rows
    .flatMap(({ name, verdicts }) => verdicts.map((verdict) => ({ ...verdict, name })))
    .filter((bar): bar is Bar => bar.ratio !== undefined && (bar.headline || bar.backEnd !== 'wasm'));
}

function text(x: number, y: number, content: string, style = ''): string {
  return `<text x="${x}" y="${y}"${style && ` class="${style}"`}>${content.replace(/&/g, '&amp;').replace(/</g, '&lt;')}</text>`;
}

function rect(x: number, y: number, width: number, height: number, style: string): string {
  return `<rect x="${x}" y="${y}" width="${width}" height="${height}" class="${style}"/>`;
}

function heading({ title, engine }: SetUpReport, bars: Bar[]): string {
  const peers = [...new Set(bars.flatMap(({ against }) => against))].map((peer) => PEER_LABELS[peer]);
  return `${title}, against ${peers.length > 1 ? 'the faster of ' : ''}${peers.join(' and ')} (${engine.replace(/ \(.*/, '')})`;
}

export function drawChart(reports: SetUpReport[]): string {
  const panels = reports.map((report) => ({ report, bars: barsOf(report) })).filter(({ bars }) => bars.length > 0);
  const powers = panels.flatMap(({ bars }) => bars.flatMap((bar) => [bar.ratio.median, bar.atLeast].map(Math.log2)));
  const [lowest, highest] = [Math.floor(Math.min(-1, ...powers)), Math.ceil(Math.max(1, ...powers))];
  const ticks = Array.from({ length: highest - lowest + 1 }, (_, index) => 2 ** (lowest + index));
  const xOf = (ratio: number) =>
    Math.round(PLOT_LEFT + ((Math.log2(ratio) - lowest) / (highest - lowest)) * (PLOT_RIGHT - PLOT_LEFT));

  const shapes = [
    text(
      MARGIN,
      24,
      'How many times as fast Saltworks is, on a logarithmic scale. An upright stroke marks the target; an orange bar misses it.',
    ),
  ];
  let y = 24;
  for (const { report, bars } of panels) {
    y += 2 * LINE;
    shapes.push(text(MARGIN, y, heading(report, bars), 'heading'));
    y += LINE;
    for (const tick of ticks) {
      shapes.push(text(xOf(tick), y, `${tick}×`, 'middle'), rect(xOf(tick), y + 4, 1, bars.length * LINE + 2, 'grid'));
    }
    for (const { name, ratio, atLeast, met } of bars) {
      y += LINE;
      const [from, to] = [xOf(1), xOf(ratio.median)];
      shapes.push(
        text(PLOT_LEFT - 12, y, name, 'end'),
        rect(Math.min(from, to), y - 9, Math.max(Math.abs(to - from), 1), 10, met ? 'met' : 'missed'),
        rect(xOf(atLeast) - 1, y - 11, 2, 14, 'target'),
        text(PLOT_RIGHT + 56, y, `${formatRatio(ratio.median)}×`, 'end'),
        ...(met ? [] : [text(PLOT_RIGHT + 64, y, 'missed')]),
      );
    }
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y + MARGIN}" viewBox="0 0 ${WIDTH} ${y + MARGIN}" role="img">
<title>The speed of Saltworks beside its peers, with targets</title>
<style>${STYLE}</style>
${[rect(0, 0, WIDTH, y + MARGIN, 'paper'), ...shapes].join('\n')}
</svg>
`;
}
