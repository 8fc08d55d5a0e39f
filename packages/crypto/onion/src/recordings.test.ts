import { readFileSync } from 'node:fs';
import sodium from 'sodium-native';
import { expect, test } from 'vitest';
import { expectSameBytes } from '#testing';
import { buildWith } from './build.ts';

const outside = process.env.SALTWORKS_EXTRA_VECTORS;
const files = [
  new URL('../../../../vectors/generator/recordings/onion.json', import.meta.url),
  ...(outside ? [`${outside}/onion.json`, `${outside}/onion-standard-base.json`] : []),
];
const decode = (key, value) => (typeof value === 'string' && key !== 'source' ? Buffer.from(value, 'hex') : value);
const recordings = files.flatMap((file) => JSON.parse(readFileSync(file, 'utf8'), decode).cases);

test.each(recordings)('rebuilds the crate’s packet for hop $recipientIndex of $routeLength', (recording) => {
  const { hops, filler, sender, payload, recipientIndex } = recording;
  const ephemeralKeys = hops.map((hop) => hop.ephemeralSecretKey);
  const built = buildWith(
    { route: hops, recipient: recipientIndex, payload, sender },
    {
      ephemeralKey: (secretKey) => secretKey.set(ephemeralKeys.shift()),
      filler(header) {
        const stream = Buffer.alloc(416);
        sodium.crypto_stream(stream, filler.nonce, filler.key);
        header.set(stream.subarray(32));
      },
      hideLastHop: false,
    },
  );
  expectSameBytes(built.packet, recording.packetAfterPayload);
  expectSameBytes(built.returnMagic, recording.returnMagic);
  expectSameBytes(built.readReturn(hops.at(-1).packetOut), recording.readReturn);
  expect(ephemeralKeys).toEqual([]);
});
