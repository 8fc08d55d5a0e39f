import type { UserConfig } from 'vite';

const config: UserConfig = {
  // The built page works from any folder of a site.
  base: './',
  build: {
    // The polyfill calls fetch, which the page's policy forbids.
    modulePreload: { polyfill: false },
    // The benchmark's chunk holds all of libsodium.js.
    chunkSizeWarningLimit: 700,
  },
  preview: { host: '127.0.0.1' },
};

export default config;
