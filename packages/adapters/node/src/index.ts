export { decryptFile, encryptFile, type FileOptions } from './files.ts';
export { type InstallOptions, install } from './install.ts';
export { createDecryptStream, createEncryptStream } from './streams.ts';
