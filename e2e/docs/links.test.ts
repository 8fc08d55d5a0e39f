import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { libraries, ROOT } from '../../tools/workspace.ts';
import { blocksOf, PAGES, tokensOf } from './pages.ts';

/** As GitHub makes them. */
const anchorsOf = (page) =>
  tokensOf(page)
    .filter(({ type }) => type === 'heading')
    .map(({ text }) =>
      text
        .toLowerCase()
        .replace(/[^\p{L}\d _-]/gu, '')
        .replaceAll(' ', '-'),
    );

const linksOf = (page) =>
  tokensOf(page)
    .filter(({ type, href }) => (type === 'link' || type === 'image') && !/^[a-z]+:/.test(href))
    .map(({ href }) => href);

function resolves(page, link) {
  const [path, anchor] = link.split('#');
  const target = path ? join(dirname(page), path) : page;
  if (!existsSync(join(ROOT, target))) return false;
  return !anchor || anchorsOf(target.endsWith('.md') ? target : join(target, 'README.md')).includes(anchor);
}

test.each(PAGES)('the relative links of %s resolve', (page) => {
  expect(linksOf(page).filter((link) => !resolves(page, link))).toEqual([]);
});

test('the README links to every page of the manual', () => {
  expect(linksOf('README.md')).toEqual(expect.arrayContaining(PAGES.filter((page) => page.startsWith('docs/'))));
});

test.each(libraries().map(({ folder }) => folder))('%s has a README with an example', (folder) => {
  expect(blocksOf(`${folder}/README.md`).map(({ language }) => language)).toContain('js');
});
