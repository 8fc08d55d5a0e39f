// No peer has the onion, so its baseline is one X25519.
import { box, hazmat, onion } from 'saltworks';
import { sampleBytes } from '../inputs.ts';
import { atMostBaseline, defineRow, type Row } from '../row.ts';

const secretKey = sampleBytes(32, 1);
const point = sampleBytes(32, 2);
const baseline = () => hazmat.x25519(secretKey, point).destroy();

function optionsFor(hops: number): onion.BuildOptions {
  const sender = box.keyPairFromSecretKey(secretKey);
  const route = Array.from({ length: hops }, () => ({
    publicKey: sender.publicKey,
    routing: sampleBytes(onion.ROUTING_BYTES),
  }));
  return { route, recipient: 0, payload: sampleBytes(onion.PAYLOAD_BYTES), sender };
}

const peelRow = defineRow<onion.Peeled>({
  name: 'onion.peel (baseline: X25519)',
  targets: [atMostBaseline(1.3)],
  prepare() {
    const { packet } = onion.build(optionsFor(3));
    return {
      saltworks: () => onion.peel(packet, secretKey),
      destroy: (peeled) => peeled.destroy(),
      peers: { baseline },
      outcome: ({ routing }) => routing,
    };
  },
});

function buildRow(hops: number): Row {
  return defineRow<onion.Built>({
    name: `onion.build, route of ${hops} (baseline: X25519)`,
    prepare() {
      const options = optionsFor(hops);
      return {
        saltworks: () => onion.build(options),
        destroy: (built) => built.destroy(),
        peers: { baseline },
        outcome: ({ packet }) => onion.peel(packet, secretKey).openPayload().payload,
      };
    },
  });
}

export const ONION_ROWS: Row[] = [peelRow, ...[1, 2, 3, 4, 5, 6].map(buildRow)];
