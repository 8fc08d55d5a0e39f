import { type core, pwhash } from 'saltworks';
import { KIB, sampleBytes, sizeName } from '../inputs.ts';
import { nativeCall } from '../native-call.ts';
import { againstLibsodium, defineRow, type Row } from '../row.ts';

const KEY_BYTES = 32;
const ARGON2ID = 2;
const { opsLimit, memLimit } = pwhash.INTERACTIVE;
const password = sampleBytes(16);
const salt = sampleBytes(pwhash.SALT_BYTES, 1);

export const PWHASH_ROWS: Row[] = [
  defineRow<core.Secret, Uint8Array>({
    name: `pwhash.deriveKey Argon2id ${sizeName(memLimit)}, ${opsLimit} passes`,
    targets: [againstLibsodium(0.9), { backEnd: 'portable', against: ['noble'], atLeast: 1 }],
    prepare: ({ libsodium, native, noble }) => ({
      saltworks: () => pwhash.deriveKey(password, salt, pwhash.INTERACTIVE),
      destroy: (key) => key.destroy(),
      peers: {
        libsodium:
          libsodium && (() => libsodium.crypto_pwhash(KEY_BYTES, password, salt, opsLimit, memLimit, ARGON2ID)),
        native: nativeCall(native, 'crypto_pwhash', KEY_BYTES, password, salt, opsLimit, memLimit, ARGON2ID),
        noble: noble && (() => noble.argon2id(password, salt, { t: opsLimit, m: memLimit / KIB, p: 1 })),
      },
      outcome: (key) => ('expose' in key ? key.expose() : key),
    }),
  }),
];
