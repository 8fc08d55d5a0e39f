import { type Operation, operation } from '../operations/operation.ts';

export type Calls = (exports: Record<string, (...parameters: number[]) => void>, secret: Uint8Array) => void;

/** Makes `calls` of a new instance of `kernel`, which has a secret of 1 KiB at address 0. */
export function kernelOperation(name: string, kernel: number[], calls: Calls): Operation {
  function subject(secret: Uint8Array): void {
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(Uint8Array.from(kernel)));
    new Uint8Array((exports.memory as WebAssembly.Memory).buffer).set(secret);
    calls(exports as never, secret);
  }
  return operation(subject, (draw) => [draw.key(1024)], { variant: name });
}
