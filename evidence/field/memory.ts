// What the process holds. Import this before any kernel is used.
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');

/** The bytes of the heap and of all buffers that are still reachable. */
export async function retainedBytes(): Promise<number> {
  // Buffers are freed, and weak references cleared, only a turn after a collection.
  for (let round = 0; round < 2; round++) {
    await setImmediate();
    collect();
  }
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

const memories: WebAssembly.Memory[] = [];

WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
  construct(Instance, parameters) {
    const instance = Reflect.construct(Instance, parameters);
    memories.push(instance.exports.memory);
    return instance;
  },
});

/** The size of each kernel's memory. */
export function wasmMemorySizes(): number[] {
  return memories.map(({ buffer }) => buffer.byteLength);
}
