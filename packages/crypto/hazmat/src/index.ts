export * from './ed25519.ts';
export * from './ip-address.ts';
export * from './ipcrypt.ts';
export * from './ristretto255.ts';
export { type Scalar25519, scalar25519 } from './scalar25519.ts';
export * from './stream-ciphers.ts';
export * from './subkeys.ts';
export * from './x25519.ts';
