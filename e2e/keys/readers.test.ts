// Whatever key a peer reads from a text, Saltworks reads the same one or refuses.
import { spawnSync } from 'node:child_process';
import { createHash, createPublicKey } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { age, keys, SaltworksError, sign } from 'saltworks';
import { expect, onTestFinished, test } from 'vitest';
import { folderUntil } from '#testing';
import { AGE } from '../age/programs.ts';
import { ALL_ENGINES_REQUIRED, findProgram } from '../engines/availability.ts';

const { ed25519 } = keys;
const RUNS = process.env.SALTWORKS_LONG ? 2500 : 150;
const PAIRS = [1, 2].map((byte) => sign.keyPairFromSeed(new Uint8Array(32).fill(byte)));
const [A, B] = PAIRS.map(({ publicKey }) => ed25519.exportPublicKey(publicKey, 'openssh'));
const [PEM_A, PEM_B] = PAIRS.map(({ publicKey }) => ed25519.exportPublicKey(publicKey, 'pem'));
const [JWK_A, JWK_B] = PAIRS.map(({ publicKey }) => JSON.stringify(ed25519.exportPublicKey(publicKey, 'jwk')));
const OWN = age.generateIdentity();
const FLAT_B = PEM_B.replaceAll('\n', ' ');

const MARKS = [...' \t\n\r"\',;#=\\\0\u2028\u201c', '\r\n', '\\n', '// ', 'me@host', 'no-pty ', 'example.org '];
const OTHERS = [B, FLAT_B, PEM_B, JWK_B, `command="${B}" `, '@revoked * ', OWN.recipient];

/** Inserts pieces at the ends of `text`, or anywhere in it. */
function around(texts, pieces = [...MARKS, ...MARKS, ...OTHERS]) {
  const edit = fc.tuple(fc.oneof(fc.constantFrom(0, -1, -1), fc.nat()), fc.constantFrom(...pieces));
  return fc.tuple(fc.constantFrom(...texts), fc.array(edit, { maxLength: 3 })).map(([start, edits]) =>
    edits.reduce((text, [place, piece]) => {
      const at = place < 0 ? text.length : place % text.length;
      return text.slice(0, at) + piece + text.slice(at);
    }, start),
  );
}

function orNothing(read, expected = SaltworksError) {
  try {
    return read();
  } catch (error) {
    if (error instanceof expected) return undefined;
    throw error;
  }
}

function agree(texts, ours, theirs) {
  let compared = 0;
  const property = fc.property(texts, (text) => {
    const own = orNothing(() => ours(text));
    const other = own && theirs(text);
    if (!other) return;
    expect(own).toEqual(other);
    compared++;
  });
  fc.assert(property, { numRuns: RUNS, seed: Number(process.env.SALTWORKS_SEED || 1) });
  expect(compared).toBeGreaterThan(RUNS / 10);
}

function runnerOf(program) {
  const file = join(folderUntil(onTestFinished), 'keys');
  return (flag, text, ...flags) => {
    writeFileSync(file, text);
    const { status, stdout } = spawnSync(program, [...flags, flag, file], { input: '' });
    return status === 0 ? stdout : undefined;
  };
}

test.skipIf(!ALL_ENGINES_REQUIRED && !findProgram('ssh-keygen'))('ssh-keygen -l', () => {
  const run = runnerOf('ssh-keygen');
  function fingerprints(text) {
    const [, blob] = ed25519.exportPublicKey(ed25519.importPublicKey(text), 'openssh').split(' ');
    return [createHash('sha256').update(blob, 'base64').digest('base64').slice(0, 43)];
  }
  const texts = around([`${A} `, `no-pty,command="a b" ${A} me`, `# ${B}\nexample.org ${A} `, `${A} ${FLAT_B}`]);
  agree(texts, fingerprints, (text) =>
    run('-f', text, '-l')
      ?.toString()
      .match(/(?<=^256 SHA256:)\S+/gm),
  );
});

const ownX = (text) => Buffer.from(ed25519.importPublicKey(text)).toString('base64url');
const nodeX = (key) => orNothing(() => createPublicKey(key()).export({ format: 'jwk' }).x, Error);

test('node:crypto, of PEM', () => {
  agree(around([PEM_A, `Bag Attributes\n${PEM_A}`, `# ${FLAT_B}\n${PEM_A}`]), ownX, (text) => nodeX(() => text));
});

test('node:crypto, of a JWK', () => {
  const members = [FLAT_B, B, JSON.parse(JWK_B)].map((note) => JSON.stringify({ note, ...JSON.parse(JWK_A) }));
  agree(around([JWK_A, ...members]), ownX, (text) => nodeX(() => ({ key: JSON.parse(text), format: 'jwk' })));
});

test.skipIf(AGE.isLeftOut)("Go's age -R", () => {
  const run = runnerOf(AGE.age);
  const identities = [OWN.identity, ...PAIRS.map(({ secretKey }) => ed25519.exportSecretKey(secretKey, 'openssh'))];
  const readersOf = (file) =>
    file && identities.map((own) => !!orNothing(() => age.decrypt(file, { identities: own })));
  agree(
    around([`${A} `, `# ${B}\n${A} me\n${OWN.recipient}\n`, `${A} ${FLAT_B}\n${B}\n`]),
    (recipients) => readersOf(age.encrypt('', { recipients })),
    (text) => readersOf(run('-R', text)),
  );
});
