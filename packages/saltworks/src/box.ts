export * from '@saltworks/box';
