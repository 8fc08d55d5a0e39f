// The program that runs in a process of its own, since reading block counts takes time for every script that is loaded.
import { once } from 'node:events';
import type { Operation } from '../operations/operation.ts';
import type { Case, groupsOfCases } from './cases.ts';
import { REMEMBERS_KEYS } from './exceptions.ts';
import type { InstrumentedBundle } from './instrument-javascript.ts';
import { startRecorder, type Trace } from './recorder.ts';
import { watchKernels } from './watch-kernels.ts';

export interface Job {
  /** Where the bundle's code lies. It exports `OPERATIONS` and `groupsOfCases`. */
  readonly url: string;
  readonly bundle: InstrumentedBundle;
  /** The files of the kernels that it may compile. */
  readonly kernels: string[];
}

export interface Findings {
  /** By operation, each site at which two traces differed, with the cases that showed it. */
  readonly differences: Record<string, Record<string, string>>;
  /** By operation, the ways of ending for which traces were compared. */
  readonly endings: Record<string, string[]>;
  /** The sites that were in no trace that was compared. */
  readonly unreached: string[];
}

/** No export of a kernel takes more. */
const MAX_PARAMETERS = 5;

const [{ url, bundle, kernels }]: Job[] = await once(process, 'message');
const recorder = startRecorder(url, bundle.code);
recorder.addSites(bundle.sites);
const order = recorder.addSites(['order of calls to kernels']);
watchKernels(kernels, (kernel, name) => {
  const parts = ['count', ...Array(MAX_PARAMETERS).keys()];
  const site = recorder.addSites(parts.map((part) => `${kernel}.wasm: call of ${name}, argument ${part}`));
  return (parameters) => {
    recorder.note(order, site);
    recorder.note(site, parameters.length);
    for (let index = 0; index < parameters.length; index++) recorder.note(site + 1 + index, parameters[index]);
  };
});
Object.assign(globalThis, { trace: recorder });
// Asynchronous calls cut their work into slices by the clock.
Date.now = () => 0;
const subject: { OPERATIONS: Operation[]; groupsOfCases: typeof groupsOfCases } = await import(url);

/** Whether a call is refused, and why, is no secret: the caller is told. */
async function endingOf({ run }: Case): Promise<string> {
  try {
    await run();
    return 'returns';
  } catch (error) {
    if ((error as Error).name !== 'SaltworksError') throw error;
    return (error as Error).message;
  }
}

const differences: Findings['differences'] = {};
const endings: Findings['endings'] = {};
const unreached = new Set(recorder.sites);

async function compare(operation: string, cases: Case[]): Promise<void> {
  const firsts = new Map<string, { name: string; trace: Trace }>();
  let previousEnding: string | undefined;
  for (const one of cases) {
    const ending = await endingOf(one);
    let trace = recorder.take();
    // Tables are built on first use, and spare buffers are left by the call before, so that must be of the same kind.
    if (ending !== previousEnding || [...trace.keys()].some((site) => REMEMBERS_KEYS.test(site))) {
      await endingOf(one);
      trace = recorder.take();
    }
    previousEnding = ending;
    const first = firsts.get(ending);
    if (!first) {
      firsts.set(ending, { name: one.name, trace });
      continue;
    }
    if (!endings[operation].includes(ending)) endings[operation].push(ending);
    for (const site of new Set([...trace.keys(), ...first.trace.keys()])) {
      unreached.delete(site);
      if (trace.get(site) === first.trace.get(site)) continue;
      differences[operation][site] ??= `${first.name}; ${one.name}`;
    }
  }
}

for (const operation of subject.OPERATIONS) {
  differences[operation.name] = {};
  endings[operation.name] = [];
  recorder.pause();
  const groups = [...subject.groupsOfCases(operation)];
  // X25519 builds its table on the second use.
  if (groups[0]?.[0]) await endingOf(groups[0][0]);
  recorder.resume();
  for (const cases of groups) await compare(operation.name, cases);
}
process.send?.({ differences, endings, unreached: [...unreached] } satisfies Findings, () => process.disconnect());
