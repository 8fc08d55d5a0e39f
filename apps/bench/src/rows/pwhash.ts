import { type core, pwhash } from 'saltworks';
import * as scrypt from 'saltworks/pwhash/scrypt';
import { KIB, sampleBytes, sizeName } from '../inputs.ts';
import { nativeCall } from '../native-call.ts';
import { againstLibsodium, defineRow, type Row } from '../row.ts';

const KEY_BYTES = 32;
const ARGON2ID = 2;
const { opsLimit, memLimit } = pwhash.INTERACTIVE;
const password = sampleBytes(16);
const salt = sampleBytes(pwhash.SALT_BYTES, 1);
const scryptSalt = sampleBytes(scrypt.SALT_BYTES, 1);
const scryptLimits = [scrypt.INTERACTIVE.opsLimit, scrypt.INTERACTIVE.memLimit] as const;
const SCRYPT = 'crypto_pwhash_scryptsalsa208sha256';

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
  defineRow<core.Secret, Uint8Array>({
    name: `scrypt.deriveKey ${sizeName(scrypt.INTERACTIVE.memLimit)}`,
    targets: [againstLibsodium(1)],
    prepare: ({ libsodium, native }) => ({
      saltworks: () => scrypt.deriveKey(password, scryptSalt, scrypt.INTERACTIVE),
      destroy: (key) => key.destroy(),
      peers: {
        libsodium: libsodium && (() => libsodium[SCRYPT](KEY_BYTES, password, scryptSalt, ...scryptLimits)),
        native: nativeCall(native, SCRYPT, KEY_BYTES, password, scryptSalt, ...scryptLimits),
      },
      outcome: (key) => ('expose' in key ? key.expose() : key),
    }),
  }),
];
