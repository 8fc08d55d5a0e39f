export { encryptedLength } from '@saltworks/secretstream';
export { decryptRequest, decryptResponse, encryptRequest, encryptResponse } from './bodies.ts';
export { type InstallOptions, install } from './install.ts';
