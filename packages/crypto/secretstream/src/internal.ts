// For the other Saltworks packages. Not public: any release may change it.
export { decryptedLength } from './lengths.ts';
export { createRegrouper } from './regrouping.ts';
export * from './state.ts';
export { streamOf } from './web-streams.ts';
