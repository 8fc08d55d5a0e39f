import sodium from 'libsodium-wrappers-sumo';
import { type Family, vector, verdict, wrongSizes } from '../cases.ts';
import { filled, joined } from '../inputs.ts';
import { keygenCase } from '../key-generation.ts';
import { accepted, call, cString } from '../libsodium.ts';

const MODES = [
  { prefix: 'crypto_ipcrypt', keyBytes: 16, tweakBytes: 0 },
  { prefix: 'crypto_ipcrypt_nd', keyBytes: 16, tweakBytes: 8 },
  { prefix: 'crypto_ipcrypt_ndx', keyBytes: 32, tweakBytes: 16 },
  { prefix: 'crypto_ipcrypt_pfx', keyBytes: 32, tweakBytes: 0 },
];

const TEXTS = [
  ...[
    '192.0.2.1',
    '010.0.0.255',
    '::',
    '1::',
    '2001:DB8::1',
    '1:0:0:2:3:0:0:4',
    '1:2:3:4:5:6:7::',
    '::1.2.3.4',
    'fe80::1%eth0',
  ],
  ...['', 'abc', '1.2.3', '1.2.3.256', '1.2.3.4%a', '::1%', ':::', '1::2::3', '::00001', '1:2:3:4::5:6:7:8'],
];

export const cases: Family = function* (random) {
  for (const { prefix, keyBytes, tweakBytes } of MODES) {
    const [encrypt, decrypt] = [`${prefix}_encrypt`, `${prefix}_decrypt`];
    const half = random(keyBytes / 2);
    const ipv4 = joined(filled(10, 0), filled(2, 0xff), random(4));
    for (const k of [random(keyBytes), joined(half, half)]) {
      for (const address of [ipv4, random(16), filled(16, 0)]) {
        const args = { in: address, ...(tweakBytes ? { t: random(tweakBytes) } : {}), k };
        const encrypted = accepted(call(encrypt, { output: tweakBytes + 16 }, ...Object.values(args)));
        yield vector(encrypt, args, encrypted);
        yield vector(decrypt, { in: encrypted, k }, accepted(call(decrypt, { output: 16 }, encrypted, k)));
      }
    }
    yield* wrongSizes(decrypt, { in: random(tweakBytes + 16), k: random(keyBytes) }, 'in', 'k');
    yield keygenCase(prefix, random(keyBytes));
  }
  for (const str of TEXTS) {
    const bin = call('sodium_ip2bin', { output: 16 }, cString(str), str.length);
    yield verdict('sodium_ip2bin', { str }, bin, 'INVALID_ENCODING');
    if (bin) yield vector('sodium_bin2ip', { bin }, sodium.sodium_bin2ip(bin));
  }
};
