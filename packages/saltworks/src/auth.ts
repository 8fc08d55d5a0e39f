export * from '@saltworks/auth';
