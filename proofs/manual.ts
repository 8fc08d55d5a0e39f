// The parts of the manual that are made from the claims, so that it can say "proved" of nothing else.
import { join } from 'node:path';
import { cellsOf, verdictOf } from './cells.ts';
import { type Claim, PROPERTIES, type Property } from './claim.ts';
import { PROOFS } from './kernels.ts';

const PORTABLE = 'portable ';
const properties = Object.keys(PROPERTIES) as Property[];
const row = (cells: string[]): string => `| ${cells.join(' | ')} |`;
const table = (head: string[], rows: string[][]): string => [head, head.map(() => '---'), ...rows].map(row).join('\n');

function verdicts(claims: Claim[]): string {
  const cells = cellsOf(claims);
  const kernels = [...new Set(cells.map(({ kernel }) => kernel))];
  const tableOf = (names: string[], columns: Property[]): string =>
    table(
      ['', ...columns],
      names.map((kernel) => [
        kernel,
        ...columns.map((property) => {
          const cell = cells.find((each) => each.kernel === kernel && each.property === property);
          return cell ? verdictOf(cell) : '–';
        }),
      ]),
    );
  return [
    table(
      ['property', 'means'],
      properties.map((property) => [property, PROPERTIES[property]]),
    ),
    tableOf(
      kernels.filter((kernel) => !kernel.startsWith(PORTABLE)),
      properties.filter((property) => property !== 'exactness'),
    ),
    tableOf(
      kernels.filter((kernel) => kernel.startsWith(PORTABLE)),
      ['exactness'],
    ),
  ].join('\n\n');
}

/** Each sentence once, after the kernels that it is about. */
function sentences(claims: Claim[]): string {
  const sentenceOf = (claim: Claim): string =>
    'gap' in claim ? `**Tested only:** ${claim.says} ${claim.gap}` : claim.says;
  const sections = properties.map((property) => {
    const kernelsBySentence = new Map<string, Set<string>>();
    for (const claim of claims.filter((each) => each.property === property)) {
      const sentence = sentenceOf(claim);
      kernelsBySentence.set(sentence, (kernelsBySentence.get(sentence) ?? new Set()).add(claim.kernel));
    }
    const items = [...kernelsBySentence].map(
      ([sentence, kernels]) => `- \`${[...kernels].join('`, `')}\`: ${sentence}`,
    );
    return `## ${property[0].toUpperCase()}${property.slice(1)}\n\n${items.join('\n')}`;
  });
  return sections.join('\n\n');
}

export const PAGES: [path: string, generate: (claims: Claim[]) => string][] = [
  [join(PROOFS, '../docs/proofs.md'), verdicts],
  [join(PROOFS, '../docs/claims.md'), sentences],
];

export const withGenerated = (page: string, text: string): string =>
  page.replace(/(<!-- generated -->\n)[\s\S]*(<!-- end -->)/, (_, start, end) => `${start}\n${text}\n\n${end}`);
