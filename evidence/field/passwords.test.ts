// A password hashed at the usual cost, on a thread that has a user interface to keep alive.
import { pwhash } from 'saltworks';
import * as scrypt from 'saltworks/pwhash/scrypt';
import { describe, expect, test } from 'vitest';
import { libsodium, seededBytes } from '#testing';

const PASSWORD = 'pass 🧂 word';

describe.each([
  [
    'Argon2id over 64 MiB',
    pwhash,
    (...args) => libsodium.crypto_pwhash(...args, libsodium.crypto_pwhash_ALG_ARGON2ID13),
  ],
  ['scrypt over 16 MiB', scrypt, libsodium.crypto_pwhash_scryptsalsa208sha256],
])('%s', (_, family, theirs) => {
  const salt = seededBytes(family.SALT_BYTES, 'salt');
  const { opsLimit, memLimit } = family.INTERACTIVE;
  const derive = (options) => family.deriveKeyAsync(PASSWORD, salt, { opsLimit, memLimit, ...options });

  test("can be aborted from a timer, and then gives libsodium's bytes while timers fire", async () => {
    const controller = new AbortController();
    setTimeout(() => controller.abort('cancelled'));
    await expect(derive({ signal: controller.signal })).rejects.toBe('cancelled');

    let ticks = 0;
    const timer = setInterval(() => ticks++);
    const key = await derive().finally(() => clearInterval(timer));
    expect(ticks).toBeGreaterThan(0);
    expect(key.expose()).toEqual(theirs(32, PASSWORD, salt, opsLimit, memLimit));
  });
});
