export * from '@saltworks/pwhash';
