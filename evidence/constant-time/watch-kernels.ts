// Shows each call that JavaScript makes of a kernel. What a kernel does with its arguments is for the proofs.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';

export type Watcher = (parameters: number[], memory: WebAssembly.Memory) => void;

/** `files` are all the kernels that may be compiled. `watcherOf` is asked at once, for each export of each. */
export function watchKernels(files: string[], watcherOf: (kernel: string, name: string) => Watcher): void {
  const { Module, Instance } = WebAssembly;
  const kernels = files.map((file) => {
    const bytes = readFileSync(file);
    const module = new Module(bytes);
    const functions = Module.exports(module).filter(({ kind }) => kind === 'function');
    const watchers = functions.map(({ name }) => [name, watcherOf(basename(file, '.wasm'), name)] as const);

    function instantiate(): object {
      const { exports } = new Instance(module);
      const watched = watchers.map(([name, watch]) => [
        name,
        (...parameters: number[]) => {
          watch(parameters, exports.memory as WebAssembly.Memory);
          return (exports[name] as (...parameters: number[]) => unknown)(...parameters);
        },
      ]);
      return { exports: { ...exports, ...Object.fromEntries(watched) } };
    }
    return { bytes, instantiate };
  });

  WebAssembly.Module = new Proxy(Module, {
    construct(_, [bytes]) {
      const kernel = kernels.find((each) => each.bytes.equals(bytes));
      if (kernel) return kernel;
      // The libraries would catch an exception, and fall back on portable code.
      console.error('A kernel was compiled that is not among the generated .wasm files');
      process.exit(1);
    },
  });
  WebAssembly.Instance = new Proxy(Instance, { construct: (_, [kernel]) => kernel.instantiate() });
}
