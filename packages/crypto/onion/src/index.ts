export { type BuildOptions, type Built, build, type Hop } from './build.ts';
export { MAX_HOPS, PACKET_BYTES, PAYLOAD_BYTES, type Packet, ROUTING_BYTES } from './format.ts';
export { onionsaltPublicKey } from './generators.ts';
export { type Opened, type Peeled, peel } from './peel.ts';
