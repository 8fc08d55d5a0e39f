// The libraries that Saltworks is compared with. Each is optional: a host runs whichever it can load.
import type libsodium from 'libsodium-wrappers-sumo';
import type tweetnacl from 'tweetnacl';
import type * as noble from './noble.ts';

/** The functions of sodium-native, which write into their first argument, and the host's quickest way to make one. */
export type SodiumNative = { allocate(length: number): Uint8Array } & {
  [name: `crypto_${string}`]: (...parameters: (Uint8Array | number | null)[]) => unknown;
};

export interface Peers {
  libsodium?: typeof libsodium;
  native?: SodiumNative;
  noble?: typeof noble;
  tweetnacl?: typeof tweetnacl;
}

/** A `baseline` is another Saltworks call, by which a row measures its own. */
export type Peer = keyof Peers | 'baseline';
export type PeerLoaders = { [Name in keyof Peers]?: () => Promise<Peers[Name]> };

/** In the order of the table's columns. */
export const PEER_LABELS: Record<Peer, string> = {
  libsodium: 'libsodium.js',
  native: 'sodium-native',
  noble: 'noble',
  tweetnacl: 'tweetnacl',
  baseline: 'baseline',
};

const ANY_HOST: PeerLoaders = {
  async libsodium() {
    const { default: sodium } = await import('libsodium-wrappers-sumo');
    await sodium.ready;
    return sodium;
  },
  noble: () => import('./noble.ts'),
  tweetnacl: async () => (await import('tweetnacl')).default,
};

export interface LoadedPeers {
  peers: Peers;
  /** Why each peer that failed to load did so. */
  unavailable: { [Name in Peer]?: string };
}

/** Loads the peers that suit any host, and those of `hostLoaders`. */
export async function loadPeers(hostLoaders: PeerLoaders = {}): Promise<LoadedPeers> {
  const loaded: LoadedPeers = { peers: {}, unavailable: {} };
  for (const [name, load] of Object.entries({ ...ANY_HOST, ...hostLoaders })) {
    try {
      Object.assign(loaded.peers, { [name]: await load() });
    } catch (error) {
      loaded.unavailable[name as Peer] = String(error).split('\n')[0];
    }
  }
  return loaded;
}
