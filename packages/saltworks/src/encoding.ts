export * from '@saltworks/encoding';
