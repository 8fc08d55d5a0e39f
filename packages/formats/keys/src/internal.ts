// How the other Saltworks packages read and write key files. Not public: any release may change it.
export { asciiOf, encodingOf } from '@saltworks/encoding/internal';
export { inspectKey, type KeyInfo, listKeys } from './inspect.ts';
export { createScratch, join, type Keep, type Scratch, withScratch } from './scratch.ts';
