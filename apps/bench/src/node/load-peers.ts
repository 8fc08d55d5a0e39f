import { createRequire } from 'node:module';
import type { LoadedPeers, Peers } from '../peers.ts';

const requirePeer = createRequire(import.meta.url);

const LOADERS: { [Name in keyof Peers]-?: () => Promise<Peers[Name]> } = {
  async libsodium() {
    const { default: sodium } = await import('libsodium-wrappers-sumo');
    await sodium.ready;
    return sodium;
  },
  // Buffer.allocUnsafe is the quickest output that its users can give it: pooled, and not zeroed.
  native: async () => ({ ...requirePeer('sodium-native'), allocate: Buffer.allocUnsafe }),
  noble: () => import('../noble.ts'),
  tweetnacl: async () => requirePeer('tweetnacl'),
};

/** Goes on without a peer that does not load, as an addon may not. */
export async function loadPeers(names: (keyof Peers)[], loaders: typeof LOADERS = LOADERS): Promise<LoadedPeers> {
  const loaded: LoadedPeers = { peers: {}, unavailable: {} };
  for (const name of names) {
    try {
      Object.assign(loaded.peers, { [name]: await loaders[name]() });
    } catch (error) {
      loaded.unavailable = { ...loaded.unavailable, [name]: String(error).split('\n')[0] };
    }
  }
  return loaded;
}
