export { decryptFile, encryptFile } from '@saltworks/node';
export { type InstallOptions, install } from './install.ts';
