// What the process holds. Import this before any kernel is used.
import { setImmediate } from 'node:timers/promises';
import { collectGarbage } from '../../tools/testing/garbage.ts';

/** The bytes of the heap and of all buffers that are still reachable. */
export async function retainedBytes(): Promise<number> {
  // Buffers are freed, and weak references cleared, only a turn after a collection. What is wiped when it is
  // collected lives through one more.
  for (let round = 0; round < 3; round++) {
    await setImmediate();
    collectGarbage();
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
