export * from '@saltworks/onion';
