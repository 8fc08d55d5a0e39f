// One step of an induction over a loop, so that a proof holds for any number of turns.
import { demand } from '../wasm/terms.ts';
import type { Scope, Script } from './interpreter.ts';
import { numeric } from './library.ts';
import { isSame, type Numeric } from './numbers.ts';

export type Variables = Record<string, Numeric>;

const TURNED = new Error('the loop came back to its head');

/**
 * Runs `start` up to its first loop, where the variables must be `entry`. They then get the values of `anyTurn`, and no
 * other variable may change. Returns their values when the loop is back at its head, or nothing if `start` returns.
 */
export function turnOf(
  script: Script,
  start: () => unknown,
  entry: Variables,
  anyTurn: Variables,
): Variables | undefined {
  const names = Object.keys(entry);
  const accesses = () => ({ ...script.scratch?.accesses });
  const before = accesses();
  let hasLoaded = false;
  let head: Scope | undefined;
  script.atLoop = (scope) => {
    if (scope === head) throw TURNED;
    if (head) return;
    head = scope;
    demand(accesses().stores === before.stores, 'a store comes before the loop');
    hasLoaded = accesses().loads !== before.loads;
    for (const name of names) {
      demand(isSame(numeric(scope.find(name).value), entry[name]), `a loop starts with the wrong ${name}`);
      scope.find(name).value = anyTurn[name];
    }
    script.sealAllBut(names.map((name) => scope.find(name)));
  };
  try {
    start();
    demand(head, 'a function has no loop');
    return undefined;
  } catch (error) {
    if (error !== TURNED) throw error;
    demand(!hasLoaded || accesses().stores === before.stores, 'what was loaded before the loop may be stale');
    return Object.fromEntries(names.map((name) => [name, numeric(head?.find(name).value)]));
  } finally {
    script.atLoop = undefined;
  }
}
