/**
 * A kernel as a build carries it: its bytes, one per character (which gzip packs far better than base64); a module that
 * the host compiled, under the `workerd` condition; or nothing, in a portable build.
 */
export type WasmSource = string | object | undefined;

/** After one refusal nothing more is tried, because a content security policy reports every attempt. */
let refused = false;

function compile(source: string): WebAssembly.Module {
  const bytes = new Uint8Array(source.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = source.charCodeAt(index);
  return new WebAssembly.Module(bytes);
}

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return refused ? undefined : action();
  } catch {
    refused = true;
    return undefined;
  }
}

/**
 * Returns `undefined` if the build has no Wasm or the host refuses it. A host may forbid compiling or lack SIMD, and
 * the only way to find out is to try.
 */
export function compileWasm(source: WasmSource): object | undefined {
  return attempt(() => (typeof source === 'string' ? compile(source) : source));
}

/** Returns the exports of a new instance. A host may also refuse the gigabytes of address space that one reserves. */
export function instantiateWasm(source: WasmSource): Record<string, unknown> | undefined {
  const module = compileWasm(source);
  return module && attempt(() => new WebAssembly.Instance(module).exports);
}

export function wasmWasRefused(): boolean {
  return refused;
}
