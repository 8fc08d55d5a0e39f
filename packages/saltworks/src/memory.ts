export * from '@saltworks/memory';
