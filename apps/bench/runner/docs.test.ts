import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { TASKS } from '../src/page.ts';
import { parseRecord } from '../src/record.ts';
import { formatRatio, formatSpeed } from '../src/table.ts';
import { docsWith } from './docs.ts';
import { SET_UPS } from './set-ups.ts';

const files = docsWith([]);
const [record, fullPage, page, chart] = files.map(([, text]) => text);
const entries = parseRecord(record);
const onNode = entries.filter(({ setUp }) => setUp === 'node');
const tasks = Object.values(TASKS).map((row) => onNode.find(({ name }) => name === row));
const readme = readFileSync(new URL('../../../README.md', import.meta.url), 'utf8');

const figuresOf = ({ nanoseconds, bytes, ratios }) =>
  `${formatSpeed(nanoseconds.saltworks, bytes)} | ${formatRatio(ratios.libsodium.median)}×`;
/** The speed and the first ratio of each row of a table. */
const figuresIn = (text) =>
  [...text.matchAll(/\| +([\d.]+ \S+) \| +([\d.]+×)/g)].map(([, speed, ratio]) => `${speed} | ${ratio}`);

/** The headline jobs are the first eight tasks. */
const headlines = tasks.slice(0, 8);
const product = headlines.reduce((all, entry) => all * entry?.ratios.libsodium.median, 1);
const mean = `${formatRatio(product ** (1 / headlines.length))}×`;

it('has pages and a chart that match the record (npm run bench -- --redraw)', () => {
  for (const [path, text] of files) expect(readFileSync(path, 'utf8'), path).toBe(text);
});

it('has figures for every set-up and every task', () => {
  expect([...new Set(entries.map(({ setUp }) => setUp))]).toEqual(SET_UPS.map(({ name }) => name));
  expect(onNode.map(({ name }) => name)).toEqual(expect.arrayContaining(Object.values(TASKS)));
});

it("gives each task's figures and the headline jobs' mean in the manual", () => {
  expect(figuresIn(page)).toEqual(tasks.map(figuresOf));
  expect(page).toContain(`${mean} for Wasm on Node`);
});

it('has only figures of the record in the README', () => {
  expect(figuresIn(readme)).not.toEqual([]);
  expect(headlines.map(figuresOf)).toEqual(expect.arrayContaining(figuresIn(readme)));
  const prose = readme.replace(/^\|.*/gm, '');
  expect(new Set(prose.match(/\d+\.\d+×/g))).toEqual(new Set([mean]));
});

it('keeps the manual short and narrow, and the targets out of it', () => {
  const lines = page.trimEnd().split('\n');
  expect(lines.length).toBeLessThanOrEqual(120);
  expect(lines.filter((line) => line.length > 120)).toEqual([]);
  expect(page + fullPage + chart).not.toMatch(/target|missed/i);
});

it('replaces one row on one set-up, and keeps the rest', () => {
  const old = entries.find(({ setUp }) => setUp === 'bun');
  const fresh = { ...old, date: '2099-01-01' };
  const [[, updated], , [, updatedPage]] = docsWith([fresh, { ...fresh, name: 'no such row' }]);
  expect(parseRecord(updated)).toEqual(entries.map((entry) => (entry === old ? fresh : entry)));
  expect(updatedPage).toContain('to 2099-01-01');
});
