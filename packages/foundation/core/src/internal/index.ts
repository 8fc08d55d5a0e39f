// The mechanisms that the other Saltworks packages share. Not public: any release may change them.

// So that the build can put the whole package in this entry's file.
export * from '../index.ts';
export { currentPlatform } from '../platform.ts';
export * from './allocate.ts';
export * from './arguments.ts';
export * from './authenticated-cipher.ts';
export * from './incremental.ts';
export * from './mismatch.ts';
export * from './non-bytes.ts';
export * from './output.ts';
export * from './pacing.ts';
export * from './password-forms.ts';
export * from './password-task.ts';
export * from './randomness.ts';
export * from './refusals.ts';
export * from './stateful.ts';
export * from './surplus.ts';
export * from './text.ts';
export { hostEncoder } from './text-encoder.ts';
export * from './value-types.ts';
export { compileWasm, instantiateWasm, type WasmSource } from './wasm.ts';
