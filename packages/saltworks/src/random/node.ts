export * from '@saltworks/random/node';
