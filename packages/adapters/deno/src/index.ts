export { decryptFile, encryptFile, type FileOptions } from '@saltworks/node';
export { type InstallOptions, install } from './install.ts';
