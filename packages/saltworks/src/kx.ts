export * from '@saltworks/kx';
