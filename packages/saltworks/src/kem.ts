export * from '@saltworks/kem';
