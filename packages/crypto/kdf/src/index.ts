export * from './derive-key.ts';
export { type ExpandOptions, type ExtractOptions, type Extractor, type Hkdf, hkdfSha256, hkdfSha512 } from './hkdf.ts';
