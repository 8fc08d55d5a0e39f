export * from '@saltworks/random';
