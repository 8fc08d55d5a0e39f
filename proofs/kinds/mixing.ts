// Reads terms as words in a normal form, which suits functions that add, rotate and XOR. Every rule is an identity, and
// words of one form are one object, so `===` proves two words equal. A specification computes on words directly.
//
// A word is a constant XOR some pieces of atoms. An atom is an input, or the result of any other operation.
import { areSame, findOrAdd, hashed } from '../wasm/table.ts';
import { demand, reader, type Term } from '../wasm/terms.ts';

export interface Word {
  readonly id: number;
  readonly width: number;
  readonly constant: bigint;
  /**
   * A ray says "from this position up, XOR in this atom from this bit up". The same ray, further along, ends it. It is
   * the number `atom * ATOM + bit * BIT + position`, and a word lists its rays in order.
   */
  readonly rays: readonly number[];
  /** What the word is the sum of, so that a longer sum can ignore the brackets. */
  addends: readonly Word[] | undefined;
  /** The atom that stands for this form. */
  name: Word | undefined;
}

const BIT = 1024;
const ATOM = BIT * BIT;
/** A wrong kernel misses the named steps, so its forms would grow without end. Longer ones than this become atoms. */
const MAX_PARTS = 100;
const along = (ray: number, bits: number): number => ray + bits * (BIT + 1);

let forms = new Map<number, Word>();
let atoms = new Map<number, { operation: string; operands: readonly Word[]; word: Word }>();
let ofTerms = new Map<Term, Word>();
let count = 0;

/** Frees the words of a finished proof. */
export function forgetWords(): void {
  forms = new Map();
  atoms = new Map();
  ofTerms = new Map();
}

/** Sorts the rays, and two equal ones cancel. */
function linear(width: number, constant: bigint, unsorted: readonly number[]): Word {
  demand(width < BIT, 'a word is too wide');
  const rays: number[] = [];
  for (const ray of unsorted) {
    let at = rays.length;
    while (at > 0 && rays[at - 1] > ray) at--;
    if (at > 0 && rays[at - 1] === ray) rays.splice(at - 1, 1);
    else if (at === rays.length) rays.push(ray);
    else rays.splice(at, 0, ray);
  }
  let hash = hashed(width, constant ? Number(constant % 0xfffffffbn) : 0);
  for (const ray of rays) hash = hashed(hashed(hash, ray / ATOM), ray % ATOM);
  const word = findOrAdd(
    forms,
    hash,
    (form) => form.width === width && form.constant === constant && areSame(form.rays, rays),
    () => ({ id: count++, width, constant, rays: rays.slice(), addends: undefined, name: undefined }),
  );
  return word.name ?? word;
}

const newAtom = (width: number): Word => linear(width, 0n, [count++ * ATOM]);

/** The result of an operation that has no rule. Equal operands give the same atom. */
function atom(operation: string, width: number, operands: readonly Word[]): Word {
  return findOrAdd(
    atoms,
    operands.reduce((hash, { id }) => hashed(hash, id), width),
    (made) => made.operation === operation && made.word.width === width && areSame(made.operands, operands),
    () => {
      const word = newAtom(width);
      if (operation === 'add' && operands.length <= MAX_PARTS) word.addends = operands;
      return { operation, operands, word };
    },
  ).word;
}

export const literal = (width: number, value: bigint | number): Word =>
  linear(width, BigInt.asUintN(width, BigInt(value)), []);

const isLiteral = (word: Word): boolean => word.rays.length === 0;
const isZero = (word: Word): boolean => isLiteral(word) && word.constant === 0n;
const sorted = (words: Word[]): Word[] => words.sort((a, b) => a.id - b.id);

function widthOf(words: readonly Word[]): number {
  for (const { width } of words) demand(width === words[0].width, 'operands differ in width');
  return words[0].width;
}

/**
 * Makes a word an atom from now on, which keeps later forms short. It only forgets, so it proves nothing false. A
 * specification names the steps that a kernel must reach too, and so it runs before the kernel's terms are read.
 */
export function named(word: Word): Word {
  word.addends = undefined;
  if (word.rays.length < 2) return word;
  word.name ??= newAtom(word.width);
  return word.name;
}

export function xor(...words: Word[]): Word {
  const rays: number[] = [];
  let constant = 0n;
  for (const word of words) {
    for (const ray of word.rays) rays.push(ray);
    if (word.constant) constant ^= word.constant;
  }
  const result = linear(widthOf(words), constant, rays);
  return result.rays.length > MAX_PARTS ? named(result) : result;
}

export function slice(word: Word, start: number, width: number): Word {
  demand(start >= 0 && start + width <= word.width, 'a slice outside its word');
  const rays: number[] = [];
  for (const ray of word.rays) {
    const position = ray % BIT;
    if (position < start + width) rays.push(along(ray, Math.max(0, start - position)) - start);
  }
  return linear(width, word.constant && BigInt.asUintN(width, word.constant >> BigInt(start)), rays);
}

/** Joins words, the lowest bits first. */
export function concat(words: readonly Word[]): Word {
  const rays: number[] = [];
  let [start, constant] = [0, 0n];
  for (const [index, word] of words.entries()) {
    for (const ray of word.rays) {
      rays.push(ray + start);
      if (index < words.length - 1) rays.push(along(ray, word.width - (ray % BIT)) + start);
    }
    if (word.constant) constant |= word.constant << BigInt(start);
    start += word.width;
  }
  return linear(start, constant, rays);
}

export const lanes = (word: Word, width: number): Word[] =>
  Array.from({ length: word.width / width }, (_, lane) => slice(word, lane * width, width));
export const not = (word: Word): Word => xor(word, literal(word.width, -1));
export const shiftLeft = (word: Word, bits: number): Word =>
  concat([literal(bits, 0), slice(word, 0, word.width - bits)]);
export const shiftRight = (word: Word, bits: number): Word =>
  concat([slice(word, bits, word.width - bits), literal(bits, 0)]);
export const rotateRight = (word: Word, bits: number): Word =>
  bits ? concat([slice(word, bits, word.width - bits), slice(word, 0, bits)]) : word;
export const rotateLeft = (word: Word, bits: number): Word => rotateRight(word, (word.width - bits) % word.width);

export function add(...words: Word[]): Word {
  const width = widthOf(words);
  if (words.length === 2 && words[0] === words[1]) return shiftLeft(words[0], 1);
  const addends: Word[] = [];
  let constant = 0n;
  for (const word of words) {
    for (const addend of word.addends ?? [word]) {
      if (isLiteral(addend)) constant += addend.constant;
      else addends.push(addend);
    }
  }
  if (addends.length === 0 || BigInt.asUintN(width, constant)) addends.push(literal(width, constant));
  return addends.length === 1 ? addends[0] : atom('add', width, sorted(addends));
}

export function mul(a: Word, b: Word): Word {
  const width = widthOf([a, b]);
  return isLiteral(a) && isLiteral(b) ? literal(width, a.constant * b.constant) : atom('mul', width, sorted([a, b]));
}

/** AND distributes over an XOR of whole atoms. So two ways to write a choice or a majority have one form. */
export function and(left: Word, right: Word): Word {
  const width = widthOf([left, right]);
  const partsOf = (word: Word): Word[] =>
    word.rays.every((ray) => ray % ATOM === 0)
      ? [literal(width, word.constant), ...word.rays.map((ray) => linear(width, 0n, [ray]))]
      : [word];
  const ones = literal(width, -1);
  function product(a: Word, b: Word): Word {
    if (isLiteral(a) && isLiteral(b)) return literal(width, a.constant & b.constant);
    if (a === b || isZero(a) || b === ones) return a;
    return isZero(b) || a === ones ? b : atom('and', width, sorted([a, b]));
  }
  const others = partsOf(right);
  return xor(...partsOf(left).flatMap((a) => others.map((b) => product(a, b))));
}

function or(a: Word, b: Word): Word {
  const others = lanes(b, 1);
  const areApart = lanes(a, 1).every((bit, index) => isZero(bit) || isZero(others[index]));
  return areApart ? xor(a, b) : xor(a, b, and(a, b));
}

function rule(term: Term, operands: Word[]): Word {
  const [a, b] = operands;
  switch (term.operation) {
    case 'constant':
      return literal(term.width, term.value);
    case 'input':
      return newAtom(term.width);
    case 'slice':
      return slice(a, term.start, term.width);
    case 'concat':
      return concat(operands);
    case 'add':
      return add(a, b);
    case 'mul':
      return mul(a, b);
    case 'and':
      return and(a, b);
    case 'or':
      return or(a, b);
    case 'xor':
      return xor(a, b);
    default:
      return atom(term.operation, term.width, operands);
  }
}

export const wordOf = (term: Term): Word => ofTerms.get(term) ?? reader(rule, ofTerms)(term);

/** From now on `term` is read as `word`. The caller must have proved them equal. */
export function equate(term: Term, word: Word): void {
  ofTerms.set(term, word);
}
