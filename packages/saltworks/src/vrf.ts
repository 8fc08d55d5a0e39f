export * from '@saltworks/vrf';
