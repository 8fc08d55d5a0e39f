import sodium from 'libsodium-wrappers-sumo';

await sodium.ready;

/** Real libsodium, ready to use. */
export const libsodium: typeof sodium = sodium;
