// Every Markdown file of the repository, parsed.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { marked, type Token } from 'marked';
import { ROOT } from '../../tools/workspace.ts';

export interface Block {
  /** The page, the heading above the block, and its number in the page. */
  name: string;
  page: string;
  language: string;
  /** What follows the language after the fence, such as `chromium`. */
  flags: string[];
  code: string;
}

/** Paths from the root. New files count before they are committed. */
export const PAGES: string[] = execFileSync('git', ['ls-files', '-co', '--exclude-standard', '*.md'], {
  cwd: ROOT,
  encoding: 'utf8',
})
  .split('\n')
  .filter((page) => page && existsSync(join(ROOT, page)));

/** All of a page's tokens in reading order, those within lists and tables too. */
export function tokensOf(page: string): Token[] {
  const tokens: Token[] = [];
  marked.walkTokens(marked.lexer(readFileSync(join(ROOT, page), 'utf8')), (token) => void tokens.push(token));
  return tokens;
}

export function blocksOf(page: string): Block[] {
  const blocks: Block[] = [];
  let heading = '';
  for (const token of tokensOf(page)) {
    if (token.type === 'heading') heading = token.text;
    if (token.type !== 'code') continue;
    const [language, ...flags] = (token.lang ?? '').split(/\s+/);
    blocks.push({ name: `${page}, ${heading}, block ${blocks.length + 1}`, page, language, flags, code: token.text });
  }
  return blocks;
}
