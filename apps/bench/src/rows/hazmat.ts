import { type core, hazmat } from 'saltworks';
import { KIB, sampleBytes, sizeName } from '../inputs.ts';
import { nativeCall } from '../native-call.ts';
import { againstLibsodium, defineRow, type Row } from '../row.ts';

const key = sampleBytes(32, 1);
const nonce = sampleBytes(24, 2);
const targets = [againstLibsodium(0.9)];

function xorRow(bytes: number): Row {
  return {
    name: `hazmat.xchacha20.xor ${sizeName(bytes)}`,
    bytes,
    targets,
    prepare({ libsodium, native, noble }) {
      const message = sampleBytes(bytes);
      return {
        saltworks: () => hazmat.xchacha20.xor(message, nonce, key),
        peers: {
          libsodium: libsodium && (() => libsodium.crypto_stream_xchacha20_xor(message, nonce, key)),
          native: nativeCall(native, 'crypto_stream_xchacha20_xor', bytes, message, nonce, key),
          noble: noble && (() => noble.xchacha20(key, nonce, message)),
        },
      };
    },
  };
}

const x25519Row = defineRow<core.Secret, Uint8Array>({
  name: 'hazmat.x25519',
  targets,
  prepare({ libsodium, native, noble, tweetnacl }) {
    const point = hazmat.x25519Base(sampleBytes(32, 3));
    return {
      saltworks: () => hazmat.x25519(key, point),
      destroy: (secret) => secret.destroy(),
      peers: {
        libsodium: libsodium && (() => libsodium.crypto_scalarmult(key, point)),
        native: nativeCall(native, 'crypto_scalarmult', 32, key, point),
        noble: noble && (() => noble.x25519.scalarMult(key, point)),
        tweetnacl: tweetnacl && (() => tweetnacl.scalarMult(key, point)),
      },
      outcome: (result) => ('expose' in result ? result.expose() : result),
    };
  },
});

export const HAZMAT_ROWS: Row[] = [xorRow(64), xorRow(64 * KIB), x25519Row];
