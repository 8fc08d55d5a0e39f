import { join } from 'node:path';
import { expect, test } from 'vitest';
import { libsodium, seededBytes } from '#testing';
import { runOnHermes } from '../engines/hermes.ts';

const password = 'sel de Guérande';
const notes = ['salt 🧂', 'two\nlines', ''];
const costs = { opsLimit: 2, memLimit: 512 * 1024 };
const base64 = (bytes) => Buffer.from(bytes).toString('base64');

function keyOf({ salt, opsLimit, memLimit }) {
  const algorithm = libsodium.crypto_pwhash_ALG_ARGON2ID13;
  return libsodium.crypto_pwhash(32, password, Buffer.from(salt, 'base64'), opsLimit, memLimit, algorithm);
}

function openWithLibsodium(text) {
  const fields = JSON.parse(text);
  const bytes = Buffer.from(fields.encrypted, 'base64');
  return JSON.parse(
    libsodium.crypto_secretbox_open_easy(bytes.subarray(24), bytes.subarray(0, 24), keyOf(fields), 'text'),
  );
}

// Its costs are not the notebook's own, so it opens only if the stored ones are used.
const header = { version: 1, opsLimit: 1, memLimit: 16384, salt: base64(seededBytes(16, 'salt')) };
const nonce = seededBytes(24, 'nonce');
const encrypted = base64([...nonce, ...libsodium.crypto_secretbox_easy(JSON.stringify(notes), nonce, keyOf(header))]);
const storedWith = (changes) => JSON.stringify({ ...header, encrypted, ...changes });
const foreign = storedWith({});

const UNREADABLE = [
  ['are cut short', foreign.slice(0, -9), /^The stored notes are damaged/],
  ['are not an object', 'null', /^The stored notes are damaged/],
  ['have a short salt', storedWith({ salt: 'AAAA' }), /^The stored notes are damaged/],
  ['have no ciphertext', storedWith({ encrypted: undefined }), /^The stored notes are damaged/],
  ['have a short ciphertext', storedWith({ encrypted: 'AAAA' }), /damaged/],
  ['have changed costs', storedWith({ opsLimit: 2 }), /damaged/],
  ['come from a later version', storedWith({ version: 2 }), /newer version/],
  ['ask for too much memory', storedWith({ memLimit: 2 ** 28 + 1024 }), /memLimit must be/],
  ['ask for too many passes', storedWith({ opsLimit: 17 }), /opsLimit must be/],
];

const report = await runOnHermes(join(import.meta.dirname, 'notebook.program.js'), {
  input: { costs, password, notes, foreign, unreadable: UNREADABLE.map(([, text]) => text) },
});

const refusal = (message, stored) => ({ error: expect.stringMatching(message), notes: 'locked', stored });

test('stores a version, costs and notes that libsodium opens', () => {
  expect(report.created).toMatchObject({ error: null, notes });
  expect(JSON.parse(report.created.stored)).toMatchObject({ version: 1, ...costs });
  expect(openWithLibsodium(report.created.stored)).toEqual(notes);
});

test('opens what libsodium stored, however an accent is typed', () => {
  expect(report.decomposed).toEqual({ error: null, notes, stored: foreign, keysDestroyed: 0 });
});

test('reports progress that rises to 1', () => {
  expect(report.progress).toEqual(report.progress.toSorted((a, b) => a - b));
  expect(report.progress[0]).toBeLessThan(1);
  expect(report.progress.at(-1)).toBe(1);
});

test('stays locked and stores nothing when cancelled', () => {
  expect(report.cancelled).toMatchObject({ error: null, notes: 'locked', stored: null });
});

test('refuses a wrong password, and destroys its key', () => {
  expect(report.wrongPassword).toEqual({ ...refusal(/^Wrong password/, foreign), keysDestroyed: 1 });
});

test('creates no notebook over another, or with an empty password', () => {
  expect(report.createdTwice).toMatchObject(refusal(/already/, foreign));
  expect(report.emptyPassword).toMatchObject(refusal(/Choose a password/, null));
});

test('destroys the key on locking', () => {
  expect(report.locked).toEqual({ ...refusal(/locked/, foreign), keysDestroyed: 1 });
});

test('completes a save that locking interrupts', () => {
  expect(report.lockedWhileSaving).toMatchObject({ error: null, notes: 'locked', keysDestroyed: 1 });
  expect(openWithLibsodium(report.lockedWhileSaving.stored)).toEqual(['late']);
});

test('refuses a save that overlaps another', () => {
  expect(report.overlapping).toMatchObject({ error: expect.stringMatching(/busy/), notes: ['first'] });
});

test('keeps the notes when a save fails, and can save again', () => {
  expect(report.failedSave).toMatchObject({
    error: expect.stringMatching(/could not be saved/),
    notes,
    stored: foreign,
  });
  expect(openWithLibsodium(report.retriedSave.stored)).toEqual(['retried']);
});

test.each(UNREADABLE.map((row, index) => [...row, index]))('leaves alone notes that %s', (_, text, message, index) => {
  expect(report.unreadable[index]).toMatchObject(refusal(message, text));
});
