export * from '@saltworks/sign';
