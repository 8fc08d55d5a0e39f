// Changes that suit every kernel: a rare fault, a leak, a stray store, and a rewrite that does no harm.
import { assemble, textOf } from './plant.ts';

type Node = string | Node[];

function parse(text: string): Node[] {
  const open: Node[][] = [[]];
  for (const [token] of text.matchAll(/"(?:\\.|[^"\\])*"|;;.*|[()]|[^\s()]+/g)) {
    if (token === '(') open.push([]);
    else if (!token.startsWith(';;')) {
      const node = token === ')' ? (open.pop() as Node[]) : token;
      open[open.length - 1].push(node);
    }
  }
  return open[0][0] as Node[];
}

const print = (node: Node): string => (typeof node === 'string' ? node : `(${node.map(print).join(' ')})`);
const is = (pattern: RegExp) => (node: Node) => Array.isArray(node) && pattern.test(`${node[0]}`);

function all(node: Node, pattern: RegExp): Node[][] {
  if (typeof node === 'string') return [];
  return [...(is(pattern)(node) ? [node] : []), ...node.flatMap((child) => all(child, pattern))];
}

/** Bodies for a function that is given a word, `$word`, and returns it. */
const PLANTS = {
  /** Flips a bit of one value of the word. Even a GHASH table, whose bytes are related, can hold it. */
  fault: (type: string): string =>
    type === 'v128'
      ? `(v128.xor (local.get $word) (v128.and (v128.const i32x4 1 0 0 0)
           (i32x4.eq (local.get $word) (v128.const i32x4 0x81fe7f00 0 0 0))))`
      : `(${type}.xor (local.get $word) (${type === 'i64' ? 'i64.extend_i32_u' : 'block (result i32)'}
           (${type}.eq (local.get $word) (${type}.const 0x31))))`,
  branch: (type: string): string => `(if ${lowBit(type)} (then (drop (i32.load (i32.const 0))))) (local.get $word)`,
  address: (type: string): string => `(drop (i32.load ${lowBit(type)})) (local.get $word)`,
  /** Leaves the word in the last bytes of the first page, or for larger memories of the last. */
  stray: (type: string, pages: number): string =>
    `(${type}.store (i32.const ${pages * 65536 - 16}) (local.get $word)) (local.get $word)`,
};

function lowBit(type: string): string {
  const narrow = { v128: 'i32x4.extract_lane 0', i64: 'i32.wrap_i64', i32: 'block (result i32)' }[type];
  return `(i32.and (${narrow} (local.get $word)) (i32.const 1))`;
}

export type Plant = keyof typeof PLANTS;

/** Passes one stored word through a plant: the last that the longest function stores, in a loop if it has one. */
export function planted(bytes: Uint8Array, plant: Plant): Uint8Array {
  const module = parse(textOf(bytes));
  const storesOf = (node: Node) => all(node, /\.store\d*$/);
  const [longest] = module
    .filter((node) => is(/^func$/)(node) && storesOf(node).length > 0)
    .sort((a, b) => print(b).length - print(a).length);
  const store = (all(longest, /^loop$/)
    .flatMap(storesOf)
    .at(-1) ?? storesOf(longest).at(-1)) as Node[];
  const [type] = `${store[0]}`.split('.');
  const pages = Number((module.find(is(/^memory$/)) as Node[])[2]);
  store.push(['call', '$plant', store.pop() as Node]);
  module.push(parse(`(func $plant (param $word ${type}) (result ${type}) ${PLANTS[plant](type, pages)})`));
  return assemble(print(module));
}

function reverseAmong(nodes: Node[], pattern: RegExp): void {
  const chosen = nodes.filter(is(pattern));
  for (const [index, node] of nodes.entries()) if (is(pattern)(node)) nodes[index] = chosen.pop() as Node;
}

/** Numbers the functions and variables backwards, and swaps the operands of each sum and product where it may. */
export function rewritten(bytes: Uint8Array): Uint8Array {
  const module = parse(textOf(bytes));
  for (const node of all(module, /^i\w+\.(add|mul)$/)) {
    if (all(node, /^(local\.(set|tee)|call)$|store/).length === 0) node.push(...node.splice(1).reverse());
  }
  for (const body of module.filter(is(/^func$/))) reverseAmong(body as Node[], /^local$/);
  reverseAmong(module, /^func$/);
  return assemble(print(module));
}
