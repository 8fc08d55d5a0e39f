// Notes every buffer and Wasm memory that is made from now on. Import it before Saltworks.
import { collectGarbage } from '../../tools/testing/garbage.ts';

type Memory = ArrayBufferLike | WebAssembly.Memory;

export interface Allocation {
  /** Held, so that a temporary is not collected before it has been looked at. */
  readonly memory: Memory;
  view?: Buffer;
}

const TRACED_FRAMES = 7;

/** Weak, because a trace holds the functions that were running, and so their variables. */
const traces = new WeakMap<Memory, { stack?: string }>();
let allocations: Allocation[] = [];

function note(memory: Memory): void {
  if (traces.has(memory)) return;
  const [trace, { stackTraceLimit }] = [{}, Error];
  Error.stackTraceLimit = TRACED_FRAMES;
  Error.captureStackTrace(trace, note);
  Error.stackTraceLimit = stackTraceLimit;
  traces.set(memory, trace);
  allocations.push({ memory });
}

function watchConstructor<Made>(owner: object, name: string, noteMade: (made: Made, source: unknown) => void): void {
  const original = Reflect.get(owner, name);
  const watched = new Proxy(original, {
    construct(_, parameters, target): object {
      const made = Reflect.construct(original, parameters, target === watched ? original : target);
      noteMade(made as Made, parameters[0]);
      return made as object;
    },
  });
  Reflect.set(owner, name, watched);
  // This is where `slice`, `map` and `filter` look for it.
  original.prototype.constructor = watched;
}

const TypedArray = Object.getPrototypeOf(Uint8Array);
for (const name of Object.getOwnPropertyNames(globalThis).filter((name) => /.Array$/.test(name))) {
  if (Object.getPrototypeOf(Reflect.get(globalThis, name)) !== TypedArray) continue;
  watchConstructor<ArrayBufferView>(globalThis, name, ({ buffer }, source) => {
    if (buffer !== source) note(buffer);
  });
}
watchConstructor(globalThis, 'ArrayBuffer', note);
watchConstructor<WebAssembly.Instance>(WebAssembly, 'Instance', ({ exports }) => {
  for (const value of Object.values(exports)) if (value instanceof WebAssembly.Memory) note(value);
});
const { encode } = TextEncoder.prototype;
TextEncoder.prototype.encode = function (text) {
  const bytes = encode.call(this, text);
  note(bytes.buffer);
  return bytes;
};

/** In the order of their making. Nothing is collected, or leaves the list, until `forgetUnreachable`. */
export function allocationsSoFar(): readonly Allocation[] {
  return allocations;
}

export async function forgetUnreachable(): Promise<void> {
  const weak = allocations.map(({ memory }) => new WeakRef(memory));
  allocations = [];
  // A WeakRef holds its target until the end of the turn in which it was made.
  await new Promise(setImmediate);
  collectGarbage();
  for (const memory of weak.map((reference) => reference.deref())) if (memory) allocations.push({ memory });
}

export function contentsOf(allocation: Allocation): Buffer {
  const { memory, view } = allocation;
  // Growing a Wasm memory empties its views.
  if (view?.length) return view;
  allocation.view = Buffer.from(memory instanceof WebAssembly.Memory ? memory.buffer : memory);
  return allocation.view;
}

/** Its size and the file that asked for it, such as `32 bytes of crypto/box/src/keys.ts`. */
export function originOf(allocation: Allocation): string {
  const frames = traces.get(allocation.memory)?.stack?.split('\n').slice(1) ?? [];
  const frame = frames.find((line) => !/<anonymous>\)|\/(allocations|allocate)\.ts/.test(line)) ?? 'an unknown caller';
  const file = /.*\/(?:packages|evidence|node_modules)\/(\S+?):/.exec(frame)?.[1] ?? frame;
  return `${contentsOf(allocation).length} bytes of ${file}`;
}
