export { default, symbols } from './generated/everything.ts';
export * from './table.ts';
export type { KeyPair, StateAddress, StringOutputFormat, Uint8ArrayOutputFormat } from './types.ts';
