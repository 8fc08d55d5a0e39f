export * from '@saltworks/sealed-box/xchacha20';
