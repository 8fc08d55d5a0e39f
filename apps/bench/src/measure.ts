// Times contenders in many short turns, so that whatever slows the machine slows them all alike.
// It needs only `performance.now` and `setTimeout`: benchmark libraries ask for more than Hermes has.

export interface Schedule {
  /** For each contender. Engines compile hot Wasm and JavaScript a second time, in the background. */
  warmUpMs: number;
  rounds: number;
  /** Long enough that a contender pays for collecting its own garbage. */
  turnMs: number;
  /** A slow row starts no round after this long, once it has had five. */
  rowMs: number;
}

/** The milliseconds of processor time that this process has had. */
export type CpuClock = () => number;

export const FULL: Schedule = { warmUpMs: 150, rounds: 21, turnMs: 10, rowMs: 5000 };
export const QUICK: Schedule = { warmUpMs: 50, rounds: 5, turnMs: 5, rowMs: 0 };

const FEWEST_ROUNDS = 5;

/** The clock is read once for a batch of calls that takes about this long. */
const BATCH_MS = 0.5;

/** Results are stored so that no engine can drop the work as unused. */
const sink: unknown[] = [undefined];

/** Milliseconds for one call. It is a mean, since a median within a turn would leave the garbage collector out. */
function takeTurn(call: () => unknown, batch: number, time: number): number {
  const start = performance.now();
  let calls = 0;
  let elapsed: number;
  do {
    for (let count = 0; count < batch; count++) sink[0] = call();
    calls += batch;
    elapsed = performance.now() - start;
  } while (elapsed < time);
  return elapsed / calls;
}

/** Runs `turn`, and takes out of its result the share of the time that the machine gave to other programs. */
export function withoutPreemption(turn: () => number, cpuClock?: CpuClock): number {
  if (!cpuClock) return turn();
  const cpuStart = cpuClock();
  const start = performance.now();
  const time = turn();
  const share = (cpuClock() - cpuStart) / (performance.now() - start);
  // The engine's own threads can bring the share above one, and a coarse clock can leave it at zero.
  return share > 0 && share < 1 ? time * share : time;
}

/** Warms `call` up, and returns how many calls make a batch. */
function warmUp(call: () => unknown, time: number): number {
  const end = performance.now() + time;
  let batch = 1;
  do {
    batch = Math.ceil(BATCH_MS / takeTurn(call, batch, BATCH_MS));
  } while (performance.now() < end);
  return batch;
}

/** Rotates and reverses, so that no contender always goes first or always inherits the same neighbour's garbage. */
export function orderOfRound<Item>(items: Item[], round: number): Item[] {
  const first = (round >> 1) % items.length;
  const rotated = [...items.slice(first), ...items.slice(0, first)];
  return round % 2 ? rotated.reverse() : rotated;
}

/** Each of `turns` returns the milliseconds of one call. Gives each contender's nanoseconds in each round. */
export async function interleave<Name>(
  turns: Map<Name, () => number>,
  schedule: Schedule,
): Promise<Map<Name, number[]>> {
  const contenders = [...turns].map(([name, turn]) => ({ name, turn, times: [] as number[] }));
  const end = performance.now() + schedule.rowMs;
  for (let round = 0; round < schedule.rounds && (round < FEWEST_ROUNDS || performance.now() < end); round++) {
    // The host runs finalizers, and a page paints, only between tasks.
    await new Promise((resume) => setTimeout(resume, 0));
    for (const { turn, times } of orderOfRound(contenders, round)) times.push(1e6 * turn());
  }
  return new Map(contenders.map(({ name, times }) => [name, times]));
}

/** Warms the calls up, then gives, for each contender, the nanoseconds that one call took in each round. */
export async function measure<Name>(
  calls: Map<Name, () => unknown>,
  schedule: Schedule,
  cpuClock?: CpuClock,
): Promise<Map<Name, number[]>> {
  const turns = new Map<Name, () => number>();
  for (const [name, call] of calls) {
    const batch = warmUp(call, schedule.warmUpMs);
    turns.set(name, () => withoutPreemption(() => takeTurn(call, batch, schedule.turnMs), cpuClock));
  }
  return interleave(turns, schedule);
}
