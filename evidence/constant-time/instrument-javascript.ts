// Rewrites a bundle so that it reports every index, which block counts cannot see, and says when it is in a function
// that is allowed to vary. It adds no branch.
import { parseAst } from 'rollup/parseAst';
import { fileFinder, isTraced } from './bundle-files.ts';
import { isUnrecorded } from './exceptions.ts';

export interface InstrumentedBundle {
  /** Calls the global `trace`. */
  readonly code: string;
  /** Describes each site, by its number. */
  readonly sites: string[];
}

/** As much of ESTree as is read here. */
interface Node {
  type: string;
  start: number;
  end: number;
  name?: string;
  computed?: boolean;
  id?: Node;
  key?: Node;
  body: Node;
  callee: Node;
  property?: Node;
  arguments: Node[];
}

/** Built-in methods, and the range of their arguments that are positions or lengths. */
const POSITIONS: [method: RegExp, from: number, to?: number][] = [
  [/^(at|charAt|charCodeAt|codePointAt|get|has|[gs]et(Big)?(Int|Uint|Float)\d+)$/, 0, 1],
  [/^(copyWithin|slice|subarray|substring)$/, 0],
  [/^(fill|set)$/, 1],
];

function indicesOf(node: Node): Node[] {
  if (node.type === 'MemberExpression' && node.computed) return [node.property as Node];
  if (node.type !== 'CallExpression') return [];
  const positions = POSITIONS.find(([method]) => method.test(node.callee.property?.name ?? ''));
  return positions ? node.arguments.slice(positions[1], positions[2]) : [];
}

const childrenOf = (node: Node): Node[] =>
  Object.values(node)
    .flat()
    .filter((value) => value?.type);

export function instrumentJavaScript(source: string): InstrumentedBundle {
  const fileAt = fileFinder(source);
  const sites: string[] = [];
  const insertions: [at: number, text: string][] = [];

  /** `around` is the text to put on each side of `node`. */
  function visit(node: Node, parent: Node, owner: string, around?: [string, string]): void {
    const name = /Function/.test(node.type) ? (node.id ?? parent.id ?? parent.key)?.name : undefined;
    const within = name ?? owner;
    const wrapped = new Map<Node, [string, string]>();
    if (name && isUnrecorded(`${fileAt(node.start)} ${name}`)) {
      const result = node.body.type === 'BlockStatement' ? '' : 'return ';
      wrapped.set(node.body, [`{ trace.pause(); try { ${result}`, '} finally { trace.resume(); } }']);
    }
    for (const index of indicesOf(node)) {
      const file = fileAt(node.start);
      if (!isTraced(file) || /Literal|SpreadElement/.test(index.type)) continue;
      const site = sites.push(`${file} ${within}: index ${source.slice(index.start, index.end)}`) - 1;
      wrapped.set(index, [`trace.note(${site}, (`, '))']);
    }
    if (around) insertions.push([node.start, around[0]]);
    for (const child of childrenOf(node)) visit(child, node, within, wrapped.get(child));
    if (around) insertions.push([node.end, around[1]]);
  }
  const program = parseAst(source) as unknown as Node;
  visit(program, program, '');

  insertions.sort(([first], [second]) => first - second);
  const pieces = insertions.map(([at, text], index) => text + source.slice(at, insertions[index + 1]?.[0]));
  return { code: source.slice(0, insertions[0]?.[0]) + pieces.join(''), sites };
}
