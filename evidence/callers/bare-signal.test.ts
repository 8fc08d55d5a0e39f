import { age, pwhash } from 'saltworks';
import { expect, test } from 'vitest';

const aborted = AbortSignal.abort(new Error('stop'));

test('a signal in place of the options aborts a password hash', async () => {
  const hash = pwhash.hash('pw', { opsLimit: 1, memLimit: 8192 });
  await expect(pwhash.verifyAsync(hash, 'pw', aborted)).rejects.toThrow('stop');
  expect(await pwhash.verifyAsync(hash, 'pw', new AbortController().signal)).toBe(true);
});

test('a signal in place of the options aborts a ranged read', async () => {
  const { identity, recipient } = age.generateIdentity();
  const reader = await age.openReader(new Blob([age.encrypt('text', { recipients: recipient })]), {
    identities: identity,
  });
  await expect(reader.read(0, 4, aborted)).rejects.toThrow('stop');
});
