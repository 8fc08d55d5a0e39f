import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

const witness = new FinalizationRegistry<() => void>((tell) => tell());
let collect: (() => void) | undefined;

/** A full collection, in a process that was not started with `--expose-gc`. */
export function collectGarbage(): void {
  setFlagsFromString('--expose-gc');
  collect ??= runInNewContext('gc') as () => void;
  collect();
}

/** Collects what has been dropped, and waits until the engine has told its registries, and then their successors. */
export async function collectDropped(): Promise<void> {
  for (let round = 0; round < 3; round++) {
    let told = false;
    witness.register({}, () => (told = true));
    while (!told) {
      collectGarbage();
      await new Promise((resolve) => setTimeout(resolve, 1));
    }
  }
}
