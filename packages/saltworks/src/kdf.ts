export * from '@saltworks/kdf';
