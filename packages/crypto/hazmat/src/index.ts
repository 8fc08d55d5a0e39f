export * from './stream-ciphers.ts';
export * from './subkeys.ts';
export * from './x25519.ts';
