export * from '@saltworks/hash/sha3';
