export { decryptRequest, decryptResponse, encryptedLength, encryptRequest, encryptResponse } from './bodies.ts';
export { type InstallOptions, install } from './install.ts';
