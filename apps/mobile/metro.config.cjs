const { join } = require('node:path');
const { getDefaultConfig, mergeConfig } = require('@react-native/metro-config');

// Saltworks needs no setting. These are for a pnpm workspace, whose packages lie outside the app's folder.
module.exports = mergeConfig(getDefaultConfig(__dirname), {
  watchFolders: [join(__dirname, '../..')],
  resolver: { nodeModulesPaths: [join(__dirname, 'node_modules')], useWatchman: false },
});
