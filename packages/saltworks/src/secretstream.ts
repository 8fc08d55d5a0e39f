export * from '@saltworks/secretstream';
