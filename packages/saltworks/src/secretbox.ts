export * from '@saltworks/secretbox';
