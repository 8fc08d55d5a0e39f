export * from '@saltworks/random/react-native';
