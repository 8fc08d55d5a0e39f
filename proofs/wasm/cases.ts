// The public arguments of a call, such as a length, with every choice of them that a claim covers. They stay terms until
// a branch or an address needs a number. Then the choices are parted by that number, and each part runs on by itself.
import { compute, demand, input, isConstant, reader, type Term } from './terms.ts';

/** A term's value in each case. */
type Column = Uint32Array;

/** Quick forms of `compute`, for the 32-bit operations that public arguments usually meet. */
const QUICK: Partial<Record<Term['operation'], (a: number, b: number) => number>> = {
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  below: (a, b) => Number(a < b),
  less: (a, b) => Number((a | 0) < (b | 0)),
};

/** Neighbouring cases often agree. This gives the first row after `row` in which some column differs. */
function endOfRun(columns: readonly Column[], row: number): number {
  for (let end = row + 1; ; end++) {
    for (const column of columns) if (end === column.length || column[end] !== column[row]) return end;
  }
}

export class Cases {
  readonly count: number;
  private readonly columns: Map<Term, Column>;

  private constructor(columns: Map<Term, Column>, count: number) {
    this.columns = columns;
    this.count = count;
  }

  /** Gives a 32-bit term for each place in the rows, and the cases in which they have the values of one row. */
  static of(rows: readonly (readonly number[])[]): [cases: Cases, ...terms: Term[]] {
    demand(rows.length > 0, 'a claim covers no case');
    const terms = rows[0].map((_, place) => input(32, `public[${place}]`));
    const columns = terms.map((term, place) => [term, Uint32Array.from(rows, (row) => row[place])] as const);
    return [new Cases(new Map(columns), rows.length), ...terms];
  }

  /** A term's value in each case. It must follow from the public arguments alone. */
  valuesOf(root: Term): Column {
    const column = (): Column => new Uint32Array(this.count);
    return reader<Column>((term, operands) => {
      demand(term.operation !== 'input', `a branch, address or shift depends on ${term.name}`);
      demand(term.width <= 32, 'a branch, address or shift depends on a value of over 32 bits');
      if (isConstant(term)) return column().fill(Number(term.value));
      const quick = term.operands[0].width === 32 ? QUICK[term.operation] : undefined;
      const [a, b] = operands;
      const result = column();
      if (quick) {
        for (let row = 0; row < result.length; row++) result[row] = quick(a[row], b[row]);
        return result;
      }
      const results = new Map<string, number>();
      for (let row = 0; row < result.length; ) {
        const values = operands.map((operand) => operand[row]);
        const key = values.join();
        if (!results.has(key)) results.set(key, Number(compute(term, values.map(BigInt))));
        const end = endOfRun(operands, row);
        result.fill(results.get(key) as number, row, end);
        row = end;
      }
      return result;
    }, new Map(this.columns))(root);
  }

  /** Parts the cases by a term's value. */
  partedBy(term: Term): [value: number, cases: Cases][] {
    const values = this.valuesOf(term);
    if (endOfRun([values], 0) === this.count) return [[values[0], this]];
    const runsByValue = new Map<number, [from: number, to: number][]>();
    for (let row = 0; row < this.count; ) {
      const end = endOfRun([values], row);
      if (!runsByValue.get(values[row])?.push([row, end])) runsByValue.set(values[row], [[row, end]]);
      row = end;
    }
    return [...runsByValue].map(([value, runs]) => {
      const count = runs.reduce((sum, [from, to]) => sum + to - from, 0);
      const columns = [...this.columns].map(([name, all]) => {
        const part = new Uint32Array(count);
        let at = 0;
        for (const [from, to] of runs) for (let row = from; row < to; row++) part[at++] = all[row];
        return [name, part] as const;
      });
      return [value, new Cases(new Map(columns), count)];
    });
  }
}
