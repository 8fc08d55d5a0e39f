import { describe, expect, test } from 'vitest';
import { expectCode, libsodium } from '#testing';
import * as pwhash from './index.ts';
import * as scrypt from './scrypt.ts';

const doubled = (hash) => hash.split('$').join('$$');
const SAVED = {
  'a final newline': (hash) => `${hash}\n`,
  'a byte order mark and CRLF': (hash) => `\ufeff${hash}\r\n`,
  'padding to a column': (hash) => hash.padEnd(255),
  'a newline, in a C buffer': (hash) => `${hash}\n\0\0`,
  'double quotes': (hash) => `"${hash}"`,
  'single quotes': (hash) => `'${hash}'`,
  'doubled dollars': doubled,
  'escaped dollars': (hash) => hash.split('$').join('\\$'),
  'several at once': (hash) => ` '${doubled(hash)}'\n`,
};
const LABELLED = {
  "Jupyter's label": (hash) => `argon2:${hash}`,
  "Jupyter's label, in Compose": (hash) => `"argon2:${doubled(hash)}"`,
  "OpenLDAP's label": (hash) => `{ARGON2}${hash}`,
};
const DAMAGED = {
  'one quote': (hash) => `"${hash}`,
  'unlike quotes': (hash) => `"${hash}'`,
  'one dollar doubled': (hash) => `$${hash}`,
  'a second line': (hash) => `${hash}\n${hash}`,
  'a break inside': (hash) => `${hash.slice(0, -5)}\n${hash.slice(-5)}`,
  "another scheme's label": (hash) => `sha1:${hash}`,
  'its fields expanded by a shell': (hash) => hash.replace(/\$\w+/g, ''),
  'nothing in its quotes': () => '""',
};

describe.each([
  ['Argon2', pwhash, 'crypto_pwhash_str', { opsLimit: 1, memLimit: 8192 }, { ...SAVED, ...LABELLED }],
  ['scrypt', scrypt, 'crypto_pwhash_scryptsalsa208sha256_str', { opsLimit: 32768, memLimit: 1 << 24 }, SAVED],
])("libsodium's %s hash", (_, { verify, verifyAsync, needsRehash }, make, costs, forms) => {
  const hash = libsodium[make]('brine', costs.opsLimit, costs.memLimit);

  test.each(Object.entries(forms))('reads the same with %s', async (_, save) => {
    const saved = save(hash);
    expect([verify(saved, 'brine'), await verifyAsync(saved, 'brine')]).toEqual([true, true]);
    expect([verify(saved, 'brime'), needsRehash(saved, costs), needsRehash(saved)]).toEqual([false, false, true]);
    expectCode(() => verify(saved, 'brine', { maxMemLimit: 1 }), 'LIMIT_EXCEEDED');
  });

  test.each(Object.entries(DAMAGED))('is no hash with %s', (_, damage) => {
    expect(verify(damage(hash), 'brine')).toBe(false);
    expectCode(() => needsRehash(damage(hash)), 'INVALID_ENCODING');
  });
});
