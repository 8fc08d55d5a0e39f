export * from '@saltworks/secretbox/xchacha20';
