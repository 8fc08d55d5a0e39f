// No peer has a VRF, so its baseline is one X25519.
import { hazmat, vrf } from 'saltworks';
import { sampleBytes } from '../inputs.ts';
import type { Row } from '../row.ts';

const message = sampleBytes(32);
const seed = sampleBytes(32, 1);
const peers = { baseline: () => hazmat.x25519(seed, message).destroy() };

export const VRF_ROWS: Row[] = (['draft03', 'rfc9381'] as const).flatMap((name) =>
  (['prove', 'verify'] as const).map((operation) => ({
    name: `vrf.${name}.${operation} (baseline: X25519)`,
    prepare() {
      const suite = vrf[name] as vrf.Vrf<vrf.SuiteName>;
      const { publicKey, secretKey } = suite.keyPairFromSeed(seed);
      const prove = () => suite.prove(message, secretKey);
      const proof = prove();
      return { saltworks: operation === 'prove' ? prove : () => suite.verify(proof, message, publicKey), peers };
    },
  })),
);
