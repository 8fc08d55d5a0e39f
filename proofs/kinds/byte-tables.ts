// Reads each byte of a term as an XOR of tables, each of one unknown byte: an atom. Any map of a single atom is again a
// table, so two ways to compute an S-box come out alike. Where a map meets a sum of several tables, that sum becomes an atom.
import { compute, isConstant, type Term } from '../wasm/terms.ts';

/** No table is all zeros, and each has 0 as its first entry. So a function of the atoms has just one form. */
interface Byte {
  readonly constant: number;
  readonly tables: ReadonlyMap<number, Uint8Array>;
}

const IDENTITY = Uint8Array.from({ length: 256 }, (_, value) => value);
const exactly = (constant: number): Byte => ({ constant, tables: new Map() });

function sum(a: Byte, b: Byte): Byte {
  const tables = new Map(a.tables);
  for (const [atom, table] of b.tables) {
    const both = tables.get(atom)?.map((entry, value) => entry ^ table[value]) ?? table;
    if (both.some(Boolean)) tables.set(atom, both);
    else tables.delete(atom);
  }
  return { constant: a.constant ^ b.constant, tables };
}

/** Spells out a byte's tables, without its constant. */
const spelled = ({ tables }: Byte): string =>
  [...tables]
    .sort(([a], [b]) => a - b)
    .map(([atom, table]) => `${atom}:${Buffer.from(table).toString('base64')}`)
    .join();

/** Gives a test that is true only of terms that are equal for every input. */
export function sameBytes(): (a: Term, b: Term) => boolean {
  const atoms = new Map<string, number>();
  const known = new Map<string, Byte>();

  /** One description always gives one atom. */
  function atomFor(description: string): Byte {
    if (!atoms.has(description)) atoms.set(description, atoms.size);
    return { constant: 0, tables: new Map([[atoms.get(description) as number, IDENTITY]]) };
  }

  function mapped(byte: Byte, map: (value: number) => number): Byte {
    const constant = map(byte.constant);
    if (byte.tables.size === 0) return exactly(constant);
    const [[atom, table]] = (byte.tables.size > 1 ? atomFor(spelled(byte)) : byte).tables;
    const result = table.map((entry) => map(entry ^ byte.constant) ^ constant);
    return sum(exactly(constant), { constant: 0, tables: new Map([[atom, result]]) });
  }

  const movedUp = (byte: Byte, bits: number): Byte => (bits ? mapped(byte, (value) => (value << bits) & 255) : byte);

  /** Up to eight bits of a term, as the low bits of a byte. */
  function field(term: Term, start: number, width: number): Byte {
    const key = `${term.id},${start},${width}`;
    if (!known.has(key)) known.set(key, read(term, start, width));
    return known.get(key) as Byte;
  }

  function read(term: Term, start: number, width: number): Byte {
    const { operation, operands } = term;
    if (isConstant(term)) return exactly(Number(BigInt.asUintN(width, term.value >> BigInt(start))));
    if (operation === 'slice') return field(operands[0], term.start + start, width);
    if (operation === 'concat') {
      let [byte, at] = [exactly(0), 0];
      for (const part of operands) {
        const [from, to] = [Math.max(start, at), Math.min(start + width, at + part.width)];
        if (from < to) byte = sum(byte, movedUp(field(part, from - at, to - from), from - start));
        at += part.width;
      }
      return byte;
    }
    const skipped = start % 8;
    if (skipped + width > 8) {
      const low = 8 - skipped;
      return sum(field(term, start, low), movedUp(field(term, start + low, width - low), low));
    }
    const whole = Math.min(8, term.width - (start - skipped));
    if (width < whole) return mapped(field(term, start - skipped, whole), (value) => (value >> skipped) % (1 << width));
    if (operation === 'xor') return sum(field(operands[0], start, width), field(operands[1], start, width));
    if (operation === 'and') {
      const factors = operands.map((operand) => field(operand, start, width));
      const descriptions = factors.map((byte) => `${byte.constant}^${spelled(byte)}`);
      return atomFor(descriptions.sort().join('&'));
    }
    if (operation === 'lookUp' && operands[0].width === 8 && isConstant(operands[1])) {
      const entries = entriesOf(term);
      return mapped(field(operands[0], 0, 8), (value) => entries[value]);
    }
    return atomFor(`bits ${start} of ${term.id}`);
  }

  const tables = new Map<Term, Uint8Array>();
  function entriesOf(lookUp: Term): Uint8Array {
    const table = lookUp.operands[1];
    const entries = tables.get(table) ?? IDENTITY.map((index) => Number(compute(lookUp, [BigInt(index), table.value])));
    tables.set(table, entries);
    return entries;
  }

  return (a, b) => {
    for (let start = 0; a.width === b.width && start < a.width; start += 8) {
      const width = Math.min(8, a.width - start);
      const difference = sum(field(a, start, width), field(b, start, width));
      if (difference.constant !== 0 || difference.tables.size > 0) return false;
    }
    return a.width === b.width;
  };
}
