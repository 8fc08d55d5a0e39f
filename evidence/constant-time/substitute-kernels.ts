// Makes `WebAssembly` run the instrumented form of whichever kernel it is given.
import type { InstrumentedKernel } from './instrument-wasm.ts';
import type { Recorder } from './recorder.ts';

export interface Substitute extends InstrumentedKernel {
  readonly name: string;
  readonly original: Uint8Array;
}

type Export = (...parameters: number[]) => unknown;

/** Each export is a site too, which records the arguments that JavaScript gives it. */
export function substituteKernels(substitutes: Substitute[], { addSites, note }: Recorder): void {
  const { Module, Instance } = WebAssembly;
  const kernels = substitutes.map(({ name, original, bytes, sites }) => {
    const module = new Module(bytes as Uint8Array<ArrayBuffer>);
    const functions = Module.exports(module).filter(({ kind }) => kind === 'function');
    const firstSite = addSites(sites.map((site) => `${name}: ${site}`));
    const firstExport = addSites(functions.map((entry) => `${name}: call of ${entry.name}`));
    const order = addSites([`${name}: order of calls`]);

    function instantiate(): object {
      const { exports } = new Instance(module, {
        trace: { note: (site: number, value: number) => note(firstSite + site, value) },
      });
      const watched = functions.map((entry, index) => [
        entry.name,
        (...parameters: number[]) => {
          note(order, index);
          for (const value of [parameters.length, ...parameters]) note(firstExport + index, value);
          return (exports[entry.name] as Export)(...parameters);
        },
      ]);
      return { exports: { ...exports, ...Object.fromEntries(watched) } };
    }
    return { original, instantiate };
  });

  WebAssembly.Module = new Proxy(Module, {
    construct(_, [bytes]) {
      const kernel = kernels.find(({ original }) => Buffer.compare(original, bytes) === 0);
      if (kernel) return kernel;
      // The libraries would catch an exception, and fall back on portable code.
      console.error('A kernel was compiled that is not among the generated .wasm files');
      process.exit(1);
    },
  });
  WebAssembly.Instance = new Proxy(Instance, { construct: (_, [kernel]) => kernel.instantiate() });
}
