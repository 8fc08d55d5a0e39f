// All that the field tests call, as one module, so that a second copy can be loaded into another realm.
export * as sodium from '@saltworks/sodium';
export { default as nacl } from '@saltworks/tweetnacl';
export * as saltworks from 'saltworks';
export * as scrypt from 'saltworks/pwhash/scrypt';
export { OPERATIONS } from '../operations/index.ts';
