export * from '@saltworks/aead';
