// Renders the repository's Markdown into the site's manual/ folder, so that the page's links work wherever it is served.
import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { Lexer, Marked, type Tokens } from 'marked';
import type { Plugin } from 'vite';

const ROOT = join(import.meta.dirname, '../..');
const HOME = 'README.md';
const POLICY = "default-src 'none'; style-src 'self'; img-src 'self' data:";

const htmlPathOf = (page: string) => page.replace(/\.md$/, '.html');
/** As GitHub makes it, since the pages link to each other's headings that way. */
const anchorOf = (heading: string) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

const textOf = (page: string) => readFileSync(join(ROOT, page), 'utf8');
/** A link to a folder means its README. */
const pageAt = (folder: string, path: string) => posix.join(folder, path, path.endsWith('.md') ? '' : HOME);
const escaped = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

function titleOf(page: string): string {
  const heading = Lexer.lex(textOf(page)).find((token): token is Tokens.Heading => token.type === 'heading');
  if (!heading) throw new Error(`${page} needs a heading, which becomes its title`);
  return page === HOME ? 'Saltworks manual' : `${heading.text} · Saltworks manual`;
}

/** The menu is the first column of the README's table of pages, so there is one list to keep. */
function readMenu(): Tokens.Link[] {
  const table = Lexer.lex(textOf(HOME)).find(
    (token): token is Tokens.Table => token.type === 'table' && token.header[0].text === 'page',
  );
  if (!table) throw new Error(`${HOME} needs a table whose first column is "page", which becomes the menu`);
  return table.rows.flatMap(([{ tokens }]) => tokens.filter((token): token is Tokens.Link => token.type === 'link'));
}

/** The pages have no script, so the menu is a `details` element. */
function navigation(page: string, menu: Tokens.Link[]): string {
  const link = (target: string, text: string) =>
    `<a href="${posix.relative(`/manual/${posix.dirname(page)}`, posix.join('/manual', htmlPathOf(target)))}"${target === page ? ' aria-current="page"' : ''}>${escaped(text)}</a>`;
  const items = menu.map(({ href, text }) => `<li>${link(pageAt('.', href), text)}</li>`);
  return `<nav aria-label="Manual">${link(HOME, 'Saltworks')}${link('../index.html', 'Playground')}
<details><summary>Menu</summary><ul>${items.join('')}</ul></details></nav>`;
}

/** Adds the pages and pictures that `page` refers to, to `files`. */
function render(page: string, menu: Tokens.Link[], files: Set<string>): string {
  const folder = posix.dirname(page);
  const markdown = new Marked({
    renderer: {
      heading({ depth, text, tokens }: Tokens.Heading) {
        return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
      },
      image({ href }: Tokens.Image) {
        if (!URL.canParse(href)) files.add(posix.join(folder, href));
        return false;
      },
      link({ href, tokens }: Tokens.Link) {
        if (URL.canParse(href) || href.startsWith('#')) return false;
        const [path, anchor = ''] = href.split(/(?=#)/);
        const target = pageAt(folder, path);
        const text = this.parser.parseInline(tokens);
        // Source files are no part of the site.
        if (!existsSync(join(ROOT, target))) return text;
        files.add(target);
        return `<a href="${posix.relative(folder, htmlPathOf(target))}${anchor}">${text}</a>`;
      },
    },
  });
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${escaped(titleOf(page))}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${posix.relative(folder, 'style.css')}">
${navigation(page, menu)}
<main>${markdown.parse(textOf(page))}</main>`;
}

export const manual: Plugin = {
  name: 'manual',
  generateBundle() {
    const emit = (path: string, source: string | Uint8Array) =>
      this.emitFile({ type: 'asset', fileName: `manual/${path}`, source });
    emit('style.css', readFileSync(join(import.meta.dirname, 'src/manual.css')));
    const menu = readMenu();
    // The set grows as it is walked.
    const files = new Set([HOME, 'packages/formats/age/README.md']);
    for (const file of files) {
      emit(htmlPathOf(file), file.endsWith('.md') ? render(file, menu, files) : readFileSync(join(ROOT, file)));
    }
  },
};
