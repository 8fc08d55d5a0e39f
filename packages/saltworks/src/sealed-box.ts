export * from '@saltworks/sealed-box';
