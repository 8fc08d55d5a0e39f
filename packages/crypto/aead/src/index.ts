export * from './aegis.ts';
export * from './aes256gcm.ts';
export * from './chacha20poly1305.ts';
export type * from './types.ts';
export * from './xchacha20poly1305.ts';
