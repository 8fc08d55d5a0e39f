export * from '@saltworks/hash';
