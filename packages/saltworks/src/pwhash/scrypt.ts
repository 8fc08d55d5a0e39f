export * from '@saltworks/pwhash/scrypt';
