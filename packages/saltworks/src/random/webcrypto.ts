export * from '@saltworks/random/webcrypto';
