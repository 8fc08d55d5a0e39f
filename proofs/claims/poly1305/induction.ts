// Runs an export for all its public arguments at once, by induction over its loops. At a loop's head each local that
// varies becomes unknown, but for some guessed facts. One turn must then lead back to a state of that same kind. If it
// does not, the proof starts again with a weaker guess, so a guess never decides anything.
import { type Condition, Conditions } from '../../kinds/conditions.ts';
import type { Module } from '../../wasm/decode.ts';
import { type Call, type Frame, type Path, paths } from '../../wasm/machine.ts';
import type { Memory } from '../../wasm/memory.ts';
import { add, below, constant, demand, equal, input, not, slice, type Term } from '../../wasm/terms.ts';

export const word = (value: number): Term => constant(32, value);
export const isWord = ({ width }: Term): boolean => width === 32;
export const plus = (term: Term, value: number): Term => add(term, word(value));
export const atMost = (a: Term, b: Term): Term => not(below(b, a));
export const areSame = (a: readonly Term[], b: readonly Term[]): boolean =>
  a.length === b.length && a.every((term, index) => term === b[index]);

/** No branch or address of these kernels takes so many values. */
const MAX_VALUES = 17;

/** What one path knows: a condition on the public words, the loops that it has entered, and the proof's own notes. */
export class Knowledge<Notes> {
  readonly conditions: Conditions;
  readonly condition: Condition;
  readonly notes: Notes;
  readonly heads: ReadonlyMap<string, Head<Notes>>;

  constructor(
    conditions: Conditions,
    condition: Condition,
    notes: Notes,
    heads: Knowledge<Notes>['heads'] = new Map(),
  ) {
    this.conditions = conditions;
    this.condition = condition;
    this.notes = notes;
    this.heads = heads;
  }

  with(changes: Partial<Pick<Knowledge<Notes>, 'condition' | 'notes' | 'heads'>>): Knowledge<Notes> {
    const { condition, notes, heads } = { ...this, ...changes };
    return new Knowledge(this.conditions, condition, notes, heads);
  }

  assuming(...facts: Term[]): Knowledge<Notes> {
    return this.with({ condition: this.conditions.assuming(this.condition, ...facts) });
  }

  implies(...facts: Term[]): boolean {
    return facts.every((fact) => this.conditions.implies(this.condition, fact));
  }

  /** The term's value, if it can have only one. */
  only(term: Term): number | undefined {
    const values = this.conditions.valuesOf(this.condition, term, 2);
    return values.length === 1 ? values[0][0] : undefined;
  }

  partedBy(term: Term): [number, Knowledge<Notes>][] {
    const values = this.conditions.valuesOf(this.condition, term, MAX_VALUES);
    demand(values.length < MAX_VALUES, 'a branch or an address takes too many values');
    return values.map(([value, condition]) => [value, this.with({ condition })]);
  }
}

export type Way<Notes> = Path<Knowledge<Notes>>;

/** How a proof's notes cross one loop. */
export interface Crossing<Notes> {
  /** The notes as the loop is entered, and as a general turn starts. */
  readonly entered: Notes;
  readonly general: Notes;
  /** Demands that a turn kept the notes and the memory true, and gives the notes for the next turn. */
  turned(locals: Term[], path: Way<Notes>): Notes;
}

export interface Induction<Notes> extends Pick<Call<Knowledge<Notes>>, 'load' | 'store' | 'inPlaceOf'> {
  /** Gives the arguments, the memory, and what is known of them. */
  start(conditions: Conditions): { parameters: Term[]; memory: Memory; known: Knowledge<Notes> };
  /** `general` has the locals of a general turn. This may put other new inputs in the places that vary. */
  enter(locals: Term[], general: Term[], path: Way<Notes>): Crossing<Notes>;
  /** Guesses, from a frame's 32-bit locals and the notes. Each keeps its place in the list from call to call. */
  guesses(locals: Term[], varies: boolean[], notes: Notes): Term[];
  /** Whether to run the loop that starts here turn by turn. */
  unrolls(frame: Frame): boolean;
  end(path: Way<Notes>): void;
}

interface Head<Notes> {
  /** The stack, and the locals of every frame. */
  readonly terms: Term[];
  readonly varies: boolean[];
  /** The places of the guesses that are assumed. */
  readonly assumed: number[];
  readonly crossing: Crossing<Notes>;
  /** The locals that have grown in each turn so far. */
  growing: number[];
}

class GuessedWrongly extends Error {}

export function byInduction<Notes>(module: Module, name: string | number, proof: Induction<Notes>): void {
  const conditions = new Conditions();
  const refuted = new Set<string>();
  const refute = (site: string, kind: string, places: number[]): void => {
    for (const place of places) refuted.add(`${site} ${kind} ${place}`);
    if (places.length > 0) throw new GuessedWrongly();
  };
  const termsOf = ({ stack, frames }: Way<Notes>) => [
    ...[...frames].reverse().flatMap(({ locals }) => locals),
    ...stack,
  ];
  const guesses = (locals: Term[], varies: boolean[], notes: Notes) =>
    proof.guesses(
      locals.filter(isWord),
      varies.filter((_, local) => isWord(locals[local])),
      notes,
    );

  function enter(site: string, { locals }: Frame, path: Way<Notes>): void {
    const { heads } = path.cases;
    const varies = locals.map((_, local) => refuted.has(`${site} fixed ${local}`));
    // A path enters each site once, so these words are new to it.
    const unknown = (term: Term, local: number) =>
      isWord(term) ? conditions.word(32, `${site} ${local}`) : input(term.width, 'a local');
    const general = locals.map((term, local) => (varies[local] ? unknown(term, local) : term));
    const crossing = proof.enter(locals, general, path);
    const assumed = guesses(locals, varies, crossing.entered).flatMap((guess, place) =>
      !refuted.has(`${site} guess ${place}`) && path.cases.implies(guess) ? [place] : [],
    );
    const facts = guesses(general, varies, crossing.general).filter((_, place) => assumed.includes(place));
    locals.splice(0, locals.length, ...general);
    const head = { terms: termsOf(path), varies, assumed, crossing, growing: [...locals.keys()] };
    path.cases = path.cases.assuming(...facts).with({ notes: crossing.general, heads: new Map(heads).set(site, head) });
  }

  function turn(site: string, { locals }: Frame, path: Way<Notes>, head: Head<Notes>): void {
    const places = [...locals.keys()];
    refute(
      site,
      'fixed',
      places.filter((local) => !head.varies[local] && locals[local] !== head.terms[local]),
    );
    demand(areSame(termsOf(path).slice(locals.length), head.terms.slice(locals.length)), 'a loop changes its caller');
    const facts = guesses(locals, head.varies, head.crossing.turned(locals, path));
    refute(
      site,
      'guess',
      head.assumed.filter((place) => !path.cases.implies(facts[place])),
    );
    // One and the same word grows in every turn, so the loop ends.
    const grows = (local: number) =>
      isWord(locals[local]) && head.varies[local] && path.cases.implies(below(head.terms[local], locals[local]));
    head.growing = head.growing.filter(grows);
    demand(head.growing.length > 0, 'a loop may not end');
  }

  function attempt(): void {
    const { parameters, memory, known } = proof.start(conditions);
    const closed = new Set<Way<Notes>>();
    const atLoop = (frame: Frame, path: Way<Notes>): void => {
      const site = path.frames.map(({ index, next }) => `${index}:${next}`).join();
      const head = path.cases.heads.get(site);
      if (head) {
        turn(site, frame, path, head);
        closed.add(path);
        path.frames.length = 0;
      } else if (!proof.unrolls(frame)) enter(site, frame, path);
    };
    for (const path of paths(module, name, parameters, { ...proof, memory, cases: known, atLoop })) {
      if (closed.has(path)) continue;
      demand(path.stack.length === 0, `${name} returns a value`);
      proof.end(path);
    }
  }

  for (;;) {
    try {
      attempt();
      return;
    } catch (error) {
      if (!(error instanceof GuessedWrongly)) throw error;
    }
  }
}

/** Guesses which local steps through a loop from `position`. It is equal to it now, and it varies if any such local does. */
export function pointerTo<Notes>(position: Term, locals: Term[], general: Term[], known: Knowledge<Notes>): number {
  const equals = [...locals.keys()].filter(
    (local) => isWord(locals[local]) && known.implies(equal(locals[local], position)),
  );
  demand(equals.length > 0, 'a loop does not start at the next byte');
  return equals.find((local) => general[local] !== locals[local]) ?? equals[0];
}

const isMultiple = (term: Term, bits: number): Term => equal(slice(term, 0, bits), constant(bits, 0));

/** What may hold of the words that vary: they count rounds, or step by blocks or batches towards a word that is fixed. */
export function steppingGuesses(locals: Term[], varies: boolean[]): Term[] {
  const fixed = locals.filter((_, local) => !varies[local]);
  return locals
    .filter((_, local) => varies[local])
    .flatMap((x) => [
      ...[10, 2 ** 16].map((limit) => below(x, word(limit))),
      ...[6, 8].map((bits) => isMultiple(x, bits)),
      ...fixed.flatMap((y) => [below(x, y), below(plus(x, 128), y), equal(slice(x, 0, 4), slice(y, 0, 4))]),
    ]);
}
