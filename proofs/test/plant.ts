// Makes changed kernels for the prover's tests, with binaryen, which shares no code with the prover.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import binaryen from 'binaryen';
import { shippedFiles } from '../kernels.ts';

const { SIMD128, BulkMemory, BulkMemoryOpt, SignExt, Multivalue, WideArithmetic } = binaryen.Features;
const FEATURES = SIMD128 | BulkMemory | BulkMemoryOpt | SignExt | Multivalue | WideArithmetic;

// Both take the features, though binaryen's types do not say so.
const readBinary: (bytes: Uint8Array, features: number) => binaryen.Module = binaryen.readBinary;
const parseText: (text: string, features: number) => binaryen.Module = binaryen.parseText;

export function shipped(kernel: string): Uint8Array {
  const file = shippedFiles().find((path) => basename(path) === `${kernel}.wasm`);
  if (!file) throw new Error(`no kernel is named ${kernel}`);
  return readFileSync(file);
}

function using<Result>(module: binaryen.Module, use: (module: binaryen.Module) => Result): Result {
  try {
    module.setFeatures(FEATURES);
    return use(module);
  } finally {
    module.dispose();
  }
}

export const textOf = (bytes: Uint8Array): string => using(readBinary(bytes, FEATURES), (module) => module.emitText());

export function assemble(text: string, passes: string[] = []): Uint8Array {
  return using(parseText(text, FEATURES), (module) => {
    if (!module.validate()) throw new Error('the changed kernel is not valid');
    module.runPasses(passes);
    return module.emitBinary();
  });
}

/** Edits a kernel as text. An edit that changes nothing would make a test that cannot fail, so it throws. */
export function editText(bytes: Uint8Array, edit: (text: string) => string): Uint8Array {
  const text = textOf(bytes);
  const edited = edit(text);
  if (edited === text) throw new Error('the edit changed nothing');
  return assemble(edited);
}
