import { type Operation, prepare } from '../operations/index.ts';
import { circumstancesOf } from './circumstances.ts';
import { unexplained } from './harmless.ts';
import { residueOf } from './residue.ts';
import { tidily } from './tidy-caller.ts';

/** The origin of all that `untidy` leaves behind, each with the first circumstance in which it does. */
export async function findingsOf(untidy: Operation): Promise<Record<string, string>> {
  const operation = tidily(untidy);
  // This also builds whatever tables it needs.
  if (!(await prepare(operation).run())) throw new Error(`${operation.name} fails on good arguments`);
  const found: Record<string, string> = {};
  for (const [name, circumstance] of await circumstancesOf(operation)) {
    const residue = await residueOf(circumstance(1), circumstance(2));
    for (const origin of unexplained(operation.name, residue)) found[origin] ??= name;
  }
  return found;
}
