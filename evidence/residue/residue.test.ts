import './allocations.ts';
import { auth, hash, pwhash, secretbox, secretstream } from 'saltworks';
import * as sha3 from 'saltworks/hash/sha3';
import * as scrypt from 'saltworks/pwhash/scrypt';
import { describe, expect, test, vi } from 'vitest';
import { wasm } from '../../packages/foundation/primitives/src/hashes/siphash/generated/kernel.ts';
import { createScratch, lazyKernel } from '../../packages/foundation/primitives/src/kernel/kernel.ts';
import { OPERATIONS } from '../operations/index.ts';
import { keyed, operation } from '../operations/operation.ts';
import { DROP_INS } from './drop-ins.ts';
import { findingsOf } from './findings.ts';

/** The work is long enough to take more than one slice, on the fastest machine too. */
const ABORTED = [
  [pwhash, { opsLimit: 2 ** 20, memLimit: 65536 }],
  [scrypt, { opsLimit: 2 ** 28, memLimit: 65536 }],
].map(([family, costs]) => {
  async function abortMidway(deriveKeyAsync, password) {
    const [controller, salt] = [new AbortController(), new Uint8Array(family.SALT_BYTES)];
    const options = { ...costs, signal: controller.signal, onProgress: () => controller.abort() };
    // With the clock stopped, both runs end at the same step, and so hold the same public counters.
    const clock = vi.spyOn(Date, 'now').mockReturnValue(0);
    await expect(deriveKeyAsync(password, salt, options).finally(() => clock.mockRestore())).rejects.toThrow(/abort/);
  }
  return operation(family.deriveKeyAsync, (draw) => [draw.plaintext(24)], { variant: 'aborted', drive: abortMidway });
});

function abandoned(create, variant, end) {
  async function drive(start, input, key) {
    const { readable, writable } = start(key, { chunkSize: 64 });
    const [reader, writer] = [readable.getReader(), writable.getWriter()];
    const reading = (async () => {
      while (!(await reader.read()).done);
    })();
    const writing = writer.write(input).then(() => end(reader, writer));
    await Promise.allSettled([reading, writing, writer.closed]);
    await writing;
  }
  function makeArguments(draw) {
    const [message, key] = keyed(draw);
    if (create === secretstream.encryptStream) return [message, key];
    return [Buffer.concat(secretstream.createChunkedEncryptor(key, { chunkSize: 64 }).update(message)), key];
  }
  return operation(create, makeArguments, { variant, drive });
}

const destroyed = (create, start) =>
  operation(create, keyed, { variant: 'destroyed midway', drive: (given, ...rest) => start(given, ...rest).destroy() });

const ABANDONED = [
  ...[secretstream.encryptStream, secretstream.decryptStream].flatMap((create) => [
    abandoned(create, 'cancelled', (reader) => reader.cancel()),
    abandoned(create, 'aborted', (_, writer) => writer.abort()),
  ]),
  destroyed(secretstream.createChunkedEncryptor, (create, message, key) => {
    const cipher = create(key, { chunkSize: 64 });
    cipher.update(message);
    return cipher;
  }),
  destroyed(hash.createBlake2b, (create, message, key) => create({ key }).update(message)),
  ...[hash.createSha256, hash.createSha512, sha3.createSha3_256].map((start) =>
    destroyed(start, (create, message) => create().update(message)),
  ),
  ...[auth, auth.hmacSha256, auth.blake2b, auth.poly1305].map(({ createAuthenticator }) =>
    destroyed(createAuthenticator, (create, message, key) => create(key).update(message)),
  ),
];

test.each([...OPERATIONS, ...DROP_INS, ...ABORTED, ...ABANDONED])('$name leaves nothing behind', async (operation) => {
  expect(await findingsOf(operation)).toEqual({});
});

describe('the check notices', () => {
  const claimKernel = lazyKernel(wasm, () => createScratch(64), 64);
  const kept = new Float64Array(1);

  function wipeTooLittle(message, key) {
    const kernel = claimKernel();
    kernel.bytes[40] = message.length > 16_384 ? ~key[0] : 0;
    kernel.release(32);
  }

  function wipeOnSuccessOnly(_, key) {
    const copy = key.slice();
    if (key.length !== 32) throw new Error('wrong length');
    copy.fill(0);
  }

  test.each([
    ['one derived byte in a kernel, after a long message', wipeTooLittle, /^shared, .* 16385 bytes$/],
    ['a limb in an array of a module', (_, key) => void kept.fill(key[0] * 2 ** 22), /^shared, 8 bytes/],
    ['a temporary that a failure skips', wipeOnSuccessOnly, /^31 bytes of residue\/residue.test.ts .*a byte short$/],
    ['a Secret that is never destroyed', () => void secretbox.generateKey(), /memory\/src\/storage\.ts/],
  ])('%s', async (variant, leak, finding) => {
    const found = await findingsOf(operation(leak, keyed, { variant }));
    expect(Object.entries(found).map((entry) => entry.join(' '))).toContainEqual(expect.stringMatching(finding));
  });
});
