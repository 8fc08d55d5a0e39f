// Times contenders in many short turns, so that whatever slows the machine slows them all alike.
import { Bench } from 'tinybench';

export interface Schedule {
  /** For each contender. Engines compile hot Wasm and JavaScript a second time, in the background. */
  warmUpMs: number;
  rounds: number;
  /** Long enough that a contender pays for collecting its own garbage. */
  turnMs: number;
}

/** The milliseconds of processor time that this process has had. */
export type CpuClock = () => number;

export const FULL: Schedule = { warmUpMs: 150, rounds: 21, turnMs: 10 };
export const QUICK: Schedule = { warmUpMs: 50, rounds: 5, turnMs: 5 };

/** The clock is read once for a batch of calls that takes about this long. */
const BATCH_MS = 0.5;

/** Results are stored so that no engine can drop the work as unused. */
const sink: unknown[] = [undefined];

/** Milliseconds for one call. It is a mean, since a median within a turn would leave the garbage collector out. */
function takeTurn(call: () => unknown, batch: number, time: number): number {
  const runBatch = () => {
    for (let count = 0; count < batch; count++) sink[0] = call();
  };
  const [{ result }] = new Bench({ time, iterations: 1, warmup: false, throws: true })
    .add('turn', runBatch, { async: false })
    .runSync();
  if (result.state !== 'completed') throw new Error(`a turn ended as "${result.state}"`);
  return result.latency.mean / batch;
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
    // A coarse clock may read zero, so a batch grows at most tenfold at a time.
    batch = Math.min(Math.ceil(BATCH_MS / takeTurn(call, batch, BATCH_MS)), 10 * batch);
  } while (performance.now() < end);
  return batch;
}

/** Rotates and reverses, so that no contender always goes first or always inherits the same neighbour's garbage. */
export function orderOfRound<Item>(items: Item[], round: number): Item[] {
  const first = (round >> 1) % items.length;
  const rotated = [...items.slice(first), ...items.slice(0, first)];
  return round % 2 ? rotated.reverse() : rotated;
}

/** Gives, for each contender, the nanoseconds that one call took in each round. */
export async function measure<Name>(
  calls: Map<Name, () => unknown>,
  schedule: Schedule,
  cpuClock?: CpuClock,
): Promise<Map<Name, number[]>> {
  const contenders = [...calls].map(([name, call]) => ({
    name,
    call,
    batch: warmUp(call, schedule.warmUpMs),
    times: [] as number[],
  }));
  for (let round = 0; round < schedule.rounds; round++) {
    // The host runs finalizers, and a page paints, only between tasks.
    await new Promise((resume) => setTimeout(resume));
    for (const { call, batch, times } of orderOfRound(contenders, round)) {
      times.push(1e6 * withoutPreemption(() => takeTurn(call, batch, schedule.turnMs), cpuClock));
    }
  }
  return new Map(contenders.map(({ name, times }) => [name, times]));
}
