// What only a host with Node's modules has.
import { createRequire } from 'node:module';
import { arch, cpus } from 'node:os';
import type { PeerLoaders } from '../peers.ts';
import type { Host } from '../run.ts';

export const NODE_PEERS: PeerLoaders = {
  // Buffer.allocUnsafe is the quickest output that its users can give it: pooled, and not zeroed.
  native: async () => ({ ...createRequire(import.meta.url)('sodium-native'), allocate: Buffer.allocUnsafe }),
};

export function cpuClock(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

export function describeHost(): Host {
  const { bun, deno, node, v8 } = process.versions;
  const cores = cpus();
  return {
    engine: bun ? `Bun ${bun}` : `${deno ? `Deno ${deno}` : `Node ${node}`} (V8 ${v8})`,
    cpu: `${cores[0]?.model.trim() ?? 'unknown'} (${arch()}, ${cores.length} threads)`,
  };
}
