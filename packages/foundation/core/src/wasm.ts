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

/**
 * Returns the exports of a new instance, or `undefined` where there is to be none. Only trying shows it: a host may
 * forbid compiling, lack SIMD, or refuse the gigabytes of address space that an instance reserves.
 */
export function instantiateWasm(source: WasmSource): Record<string, unknown> | undefined {
  if (refused || source === undefined) return undefined;
  try {
    return new WebAssembly.Instance(typeof source === 'string' ? compile(source) : source).exports;
  } catch {
    refused = true;
    return undefined;
  }
}

/** For a kernel that has many instances, where failing to make one more says nothing about the host. */
export function compileWasm(source: WasmSource): WebAssembly.Module | undefined {
  try {
    return refused ? undefined : typeof source === 'string' ? compile(source) : source;
  } catch {
    refused = true;
    return undefined;
  }
}

export function wasmWasRefused(): boolean {
  return refused;
}
