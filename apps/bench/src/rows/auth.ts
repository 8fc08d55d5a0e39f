import { auth } from 'saltworks';
import { sampleBytes } from '../inputs.ts';
import { nativeCall } from '../native-call.ts';
import type { Row } from '../row.ts';
import { digestRows } from './hash.ts';

const key = sampleBytes(32, 1);

const oneShotRows = (
  name: string,
  mac: auth.Algorithm<number, number, string>,
  fn: 'crypto_auth' | 'crypto_onetimeauth',
) =>
  digestRows(name, (message, { libsodium, native }) => ({
    saltworks: () => mac.authenticate(message, key),
    peers: {
      libsodium: libsodium && (() => libsodium[fn](message, key)),
      native: nativeCall(native, fn, mac.TAG_BYTES, message, key),
    },
  }));

// sodium-native has neither of these.
const hmacRows = (name: 'hmacSha256' | 'hmacSha512', hash: 'sha256' | 'sha512') =>
  digestRows(`auth.${name}`, (message, { libsodium, noble }) => {
    const [ours, theirs] = [auth[name].authenticate, libsodium?.[`crypto_auth_hmac${hash}`]];
    return {
      saltworks: () => ours(message, key),
      peers: {
        libsodium: theirs && (() => theirs(message, key)),
        noble: noble && (() => noble.hmac(noble[hash], key, message)),
      },
    };
  });

export const AUTH_ROWS: Row[] = [
  ...oneShotRows('auth.authenticate', auth, 'crypto_auth'),
  ...hmacRows('hmacSha256', 'sha256'),
  ...hmacRows('hmacSha512', 'sha512'),
  ...oneShotRows('auth.poly1305', auth.poly1305, 'crypto_onetimeauth'),
];
