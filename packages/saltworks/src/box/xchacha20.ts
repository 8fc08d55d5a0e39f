export * from '@saltworks/box/xchacha20';
