/**
 * A kernel as a build carries it: its bytes, one per character (which gzip packs far better than base64); a module that
 * the host compiled, under the `workerd` condition; or nothing, in a portable build.
 */
export type WasmSource = string | object | undefined;

/** After one refusal nothing more is tried, because a content security policy reports every attempt. */
let refused = false;

/** Returns a `WebAssembly.Module`, or `undefined` where there is to be none. Only compiling shows whether it is allowed. */
export function compileWasm(source: WasmSource): object | undefined {
  if (typeof source !== 'string') return source;
  if (refused) return undefined;
  const bytes = new Uint8Array(source.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = source.charCodeAt(index);
  try {
    return new WebAssembly.Module(bytes);
  } catch {
    refused = true;
    return undefined;
  }
}
