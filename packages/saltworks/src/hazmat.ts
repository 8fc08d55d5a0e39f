export * from '@saltworks/hazmat';
