// The ratios as an SVG bar chart. The scale is logarithmic, so that half and twice the speed are bars of one length.
import { distinct } from './page.ts';
import { PEER_LABELS, type Peer } from './peers.ts';
import type { Section } from './record.ts';
import type { Row } from './row.ts';
import { formatRatio } from './table.ts';

/** A phone shows this width at nearly full size, so each name stands above its bar. */
const WIDTH = 360;
const LINE = 18;
const ROW = 34;
const MARGIN = 8;
const PLOT_LEFT = 20;
const PLOT_RIGHT = WIDTH - 20;
/** SVG does not wrap text. This many bold characters fit the width in a wide font. */
const COLUMNS = 42;

/** It paints its own background, since a page's theme need not be the one that the browser prefers. */
const STYLE = `svg { --paper: #fff; --ink: #1f2328; --grid: #d1d9e0; --faster: #3b8eda; --slower: #e8790c; font: 12.5px system-ui, sans-serif }
@media (prefers-color-scheme: dark) { svg { --paper: #0d1117; --ink: #e6edf3; --grid: #3d444d } }
text { fill: var(--ink) } .paper { fill: var(--paper) } .grid { fill: var(--grid) }
.faster { fill: var(--faster) } .slower { fill: var(--slower) } .heading { font-weight: 600 }
.end { text-anchor: end } .middle { text-anchor: middle }`;

interface Bar {
  name: string;
  against: Peer[];
  /** To the fastest of `against`. */
  ratio: number;
}

/** A row's targets name the peers that it is drawn against. On Wasm the headline rows stand for the rest. */
function barsOf({ entries }: Section, rows: Row[]): Bar[] {
  return entries.flatMap(({ name, backEnd, ratios }) =>
    (rows.find((row) => row.name === name)?.targets ?? [])
      .filter((target) => target.backEnd === backEnd && (target.headline || backEnd !== 'wasm'))
      .map(({ against }) => ({ name, against, ratio: Math.min(...against.map((peer) => ratios[peer]?.median ?? NaN)) }))
      .filter(({ ratio }) => ratio > 0),
  );
}

function text(x: number, y: number, content: string, style = ''): string {
  return `<text x="${x}" y="${y}"${style && ` class="${style}"`}>${content.replace(/&/g, '&amp;').replace(/</g, '&lt;')}</text>`;
}

function rect(x: number, y: number, width: number, height: number, style: string): string {
  return `<rect x="${x}" y="${y}" width="${width}" height="${height}" class="${style}"/>`;
}

function heading({ title, entries }: Section, bars: Bar[]): string {
  const engines = distinct(entries.map(({ engine }) => engine.replace(/ \(.*/, '')));
  const peers = [...new Set(bars.flatMap(({ against }) => against))].map((peer) => PEER_LABELS[peer]);
  return `${title}, against ${peers.length > 1 ? 'the faster of ' : ''}${peers.join(' and ')} (${engines})`;
}

export function drawChart(sections: Section[], rows: Row[]): string {
  const panels = sections
    .map((section) => ({ section, bars: barsOf(section, rows) }))
    .filter(({ bars }) => bars.length > 0);
  const powers = panels.flatMap(({ bars }) => bars.map(({ ratio }) => Math.log2(ratio)));
  const [lowest, highest] = [Math.floor(Math.min(-1, ...powers)), Math.ceil(Math.max(1, ...powers))];
  const ticks = Array.from({ length: highest - lowest + 1 }, (_, index) => 2 ** (lowest + index));
  const xOf = (ratio: number) =>
    Math.round(PLOT_LEFT + ((Math.log2(ratio) - lowest) / (highest - lowest)) * (PLOT_RIGHT - PLOT_LEFT));

  const shapes: string[] = [];
  let y = 0;
  function paragraph(content: string, style?: string): void {
    for (const [line] of content.matchAll(RegExp(`\\S.{0,${COLUMNS - 1}}(?= |$)|\\S+`, 'g'))) {
      y += LINE;
      shapes.push(text(MARGIN, y, line, style));
    }
  }

  paragraph('How many times as fast Saltworks is, on a logarithmic scale. A bar to the left of 1× is a loss.');
  for (const { section, bars } of panels) {
    y += LINE;
    paragraph(heading(section, bars), 'heading');
    y += LINE + 4;
    shapes.push(...ticks.map((tick) => text(xOf(tick), y, `${tick}×`, 'middle')));
    for (const { name, ratio } of bars) {
      const [from, to] = [xOf(1), xOf(ratio)];
      shapes.push(
        text(MARGIN, y + ROW - 12, name),
        text(WIDTH - MARGIN, y + ROW - 12, `${formatRatio(ratio)}×`, 'end'),
        rect(PLOT_LEFT, y + ROW - 4, PLOT_RIGHT - PLOT_LEFT, 1, 'grid'),
        ...ticks.map((tick) => rect(xOf(tick), y + ROW - 7, 1, 7, 'grid')),
        rect(Math.min(from, to), y + ROW - 7, Math.max(Math.abs(to - from), 1), 7, ratio < 1 ? 'slower' : 'faster'),
      );
      y += ROW;
    }
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y + MARGIN}" viewBox="0 0 ${WIDTH} ${y + MARGIN}" role="img">
<title>The speed of Saltworks beside its peers</title>
<style>${STYLE}</style>
${[rect(0, 0, WIDTH, y + MARGIN, 'paper'), ...shapes].join('\n')}
</svg>
`;
}
