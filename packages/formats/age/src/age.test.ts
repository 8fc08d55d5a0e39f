import { randomBytes } from 'node:crypto';
import { ed25519 } from '@saltworks/keys';
import { keyPair } from '@saltworks/sign';
import { describe, expect, test } from 'vitest';
import { expectCode } from '#testing';
import { encodeBech32 } from './bech32.ts';
import { beginFile } from './file-key.ts';
import { toDigits, writeHeader } from './header.ts';
import * as age from './index.ts';
import { readRecipients } from './key-lists.ts';
import { sealChunks } from './payload.ts';
import { postQuantumKind } from './recipients/post-quantum.ts';
import { sshKind } from './recipients/ssh.ts';
import { x25519Kind } from './recipients/x25519.ts';
import { runNow } from './work.ts';
import * as x25519Only from './x25519.ts';

const C = 65536;
// The examples of c2sp.org/age.
const IDENTITY = 'AGE-SECRET-KEY-1GFPYYSJZGFPYYSJZGFPYYSJZGFPYYSJZGFPYYSJZGFPYYSJZGFPQ4EGAEX';
const RECIPIENT = 'age1zvkyg2lqzraa2lnjvqej32nkuu0ues2s82hzrye869xeexvn73equnujwj';
const PQ_IDENTITY = 'AGE-SECRET-KEY-PQ-1XX76JRALNLXDMEW0CRK45QMCCH4X06SE84UN3VPM33W6HWDX0H3SK3ZQFR';
const PQ_RECIPIENT = age.recipientOf(PQ_IDENTITY);
const SSH_IDENTITY = ed25519.exportSecretKey(keyPair().secretKey, 'openssh');
const SSH_RECIPIENT = age.recipientOf(SSH_IDENTITY);

const to = { recipients: RECIPIENT };
const as = { identities: IDENTITY };
const locked = { password: 'pw', workFactor: 2 };
const text = (bytes) => Buffer.from(bytes).toString('latin1');
const edited = (file, from, by) => Buffer.from(text(file).replace(from, by), 'latin1');
const expectSame = (a, b) => expect(Buffer.compare(a, b)).toBe(0);
const rejects = (promise, code) => expect(promise).rejects.toMatchObject({ code });
const piped = async (input, stream) =>
  Buffer.from(await new Response(new Blob([input]).stream().pipeThrough(stream)).arrayBuffer());

function chunked(cipher, input, size = input.length || 1, options = undefined) {
  const pieces = [];
  for (let at = 0; at < input.length; at += size) {
    pieces.push(...cipher.update(input.subarray(at, at + size), options).map((piece) => Buffer.from(piece)));
  }
  return Buffer.concat([...pieces, ...cipher.finish()]);
}

describe('keys', () => {
  test("the specification's identities have its recipients", () => {
    expect(age.recipientOf(IDENTITY)).toBe(RECIPIENT);
    expect(PQ_RECIPIENT).toMatch(/^age1pq1x34nzsvr0rxjsgdn8zgyhfe8j7ce.{1900,}eq0d3fzv49zc0k$/);
    expect(text(encodeBech32('AGE-SECRET-KEY-1', Buffer.alloc(32, 0x42)))).toBe(IDENTITY);
  });

  test.each([false, true])('a new identity opens what its recipient is sent (post-quantum: %s)', (postQuantum) => {
    const pair = age.generateIdentity({ postQuantum });
    expect(pair.recipient.startsWith('age1pq1')).toBe(postQuantum);
    const file = age.encrypt('hi', { recipients: [pair.recipient] });
    expect(text(age.decrypt(file, { identities: [IDENTITY, PQ_IDENTITY, pair.identity] }))).toBe('hi');
    pair[Symbol.dispose ?? Symbol.for('Symbol.dispose')]();
    expectCode(() => age.decrypt(file, { identities: pair.identity }), 'SECRET_DESTROYED');
  });

  test('whole files are read, with comments, CRLF and UTF-16', () => {
    const file = age.encrypt('hi', { recipients: `# team\r\n ${SSH_RECIPIENT} me@host\r\n\r\n${RECIPIENT} \r\n` });
    expect(age.inspect(file).recipientTypes).toEqual(['ssh-ed25519', 'X25519']);
    const saved = Buffer.from(`\ufeff# public key: ${RECIPIENT}\r\n${PQ_IDENTITY}\r\n${IDENTITY}`, 'utf16le');
    expect(age.recipientsOf(saved)).toEqual([PQ_RECIPIENT, RECIPIENT]);
    for (const identities of [saved, SSH_IDENTITY]) expect(text(age.decrypt(file, { identities }))).toBe('hi');
    expectCode(() => age.recipientOf(saved), 'INVALID_ARGUMENT', /recipientsOf/);
  });

  test.each([
    [{ recipients: IDENTITY }, /an identity; keep it secret/],
    [{ recipients: SSH_IDENTITY }, /an identity; keep it secret/],
    [{ recipients: age.generateIdentity() }, /pass its recipient/],
    [{ recipients: [] }, /an empty list/],
    [{ recipients: [RECIPIENT, '# nobody'] }, /recipients\[1\].*only blanks/],
    [{ recipients: [RECIPIENT, undefined] }, /recipients\[1\]/],
    [{ recipients: `${RECIPIENT}\nkeys.txt` }, /line 2 of recipients.*path/],
    [{ recipients: 'ssh-rsa AAAAB3NzaC1yc2E' }, /ssh-rsa key/],
    [{ recipients: 'age1tag1qt8lw0ual6avlwmwatk888yqnmdamm7xfd0wak53ut6elz5c4swx2yqdj4e' }, /plugin/],
    [{ recipients: [RECIPIENT, PQ_RECIPIENT] }, /all post-quantum or none/],
    [{ ...to, password: 'pw' }, /both/],
    [{ ...to, workFactor: 10 }, /workFactor/],
    [{ ...to, armor: 'yes' }, /armor/],
    [{ recipient: RECIPIENT }, /among recipients/],
    [{ password: '' }, /password/],
    [{ password: 'pw', workFactor: 22 }, /workFactor/],
    [{}, /neither/],
    [RECIPIENT, /\{ recipients \}/],
    [[RECIPIENT], /\{ recipients \}/],
    [undefined, /\{ recipients \}/],
  ])('encrypt refuses slip %#', (options, message) => {
    expectCode(() => age.encrypt('', options), 'INVALID_ARGUMENT', message);
    expectCode(() => age.encryptStream(options), 'INVALID_ARGUMENT', message);
  });

  test.each([
    [RECIPIENT, 'INVALID_ARGUMENT', /public and cannot decrypt/],
    [`${age.generateIdentity().identity}`, 'INVALID_ARGUMENT', /expose/],
    ['AGE-PLUGIN-YUBIKEY-1QQQQQQ', 'INVALID_ARGUMENT', /plugin/],
    [age.encrypt(IDENTITY, locked), 'INVALID_ARGUMENT', /decrypt it first/],
    [IDENTITY.replace('4EG', '4EH'), 'INVALID_ENCODING', /checksum/],
    [IDENTITY.replace('4EG', '4eG'), 'INVALID_ENCODING', /case/],
    [IDENTITY.slice(0, -1), 'INVALID_ENCODING', /73 characters/],
  ])('decrypt refuses identity %#', (identities, code, message) => {
    expectCode(() => age.decrypt(age.encrypt('', to), { identities }), code, message);
  });

  test('a recipient of small order is refused', () => {
    expectCode(() => age.encrypt('', { recipients: encodeBech32('age1', new Uint8Array(32)) }), 'WEAK_KEY');
  });

  test('lists past their limits are refused', () => {
    expectCode(() => age.encrypt('', { recipients: Array(1025).fill(RECIPIENT) }), 'LIMIT_EXCEEDED');
    expectCode(() => age.recipientOf(new Uint8Array(2 ** 22 + 1)), 'LIMIT_EXCEEDED');
  });

  test('the X25519 entry reads the same files, and names the entry that has the rest', () => {
    expect(text(x25519Only.decrypt(age.encrypt('hi', { recipients: [SSH_RECIPIENT, RECIPIENT] }), as))).toBe('hi');
    for (const options of [locked, { recipients: PQ_RECIPIENT }, { recipients: SSH_RECIPIENT }]) {
      expectCode(() => x25519Only.encrypt('', options), 'INVALID_ARGUMENT', /main entry/);
    }
    expectCode(() => x25519Only.generateIdentity({ postQuantum: true }), 'INVALID_ARGUMENT', /main entry/);
  });
});

describe('passwords', () => {
  const file = age.encrypt('hi', locked);

  test('a wrong password, a wrong identity and the wrong kind of key are told apart', () => {
    expectCode(() => age.decrypt(file, { password: 'other' }), 'WRONG_PASSWORD');
    expectCode(() => age.decrypt(file, as), 'NO_MATCHING_IDENTITY', /with a password/);
    expectCode(() => age.decrypt(age.encrypt('', to), { password: 'pw' }), 'NO_MATCHING_IDENTITY', /not with a/);
    expectCode(() => age.decrypt(age.encrypt('', { recipients: SSH_RECIPIENT }), as), 'NO_MATCHING_IDENTITY');
    expect(text(age.decrypt(file, { ...as, password: 'pw' }))).toBe('hi');
  });

  test('a string is written as typed, and read in any normal form', () => {
    const written = age.encrypt('hi', { password: 'sa\u0308lz', workFactor: 1 });
    expect(text(age.decrypt(written, { password: 's\u00e4lz' }))).toBe('hi');
    expectCode(() => age.decrypt(written, { password: Buffer.from('s\u00e4lz') }), 'WRONG_PASSWORD');
  });

  test('the work factor is limited', () => {
    expectCode(() => age.decrypt(file, { password: 'pw', maxWorkFactor: 1 }), 'LIMIT_EXCEEDED', /raise/);
    for (const factor of [' 21\n', ' 4294967298\n']) {
      expectCode(() => age.decrypt(edited(file, ' 2\n', factor), { password: 'pw' }), 'LIMIT_EXCEEDED');
    }
  });

  test('the asynchronous calls read their arguments at once, report progress and abort', async () => {
    const [message, password, seen] = [Buffer.from('hi'), Buffer.from('pw'), []];
    const pending = age.encryptAsync(message, { password, workFactor: 2, onProgress: (done) => seen.push(done) });
    for (const bytes of [message, password]) bytes.fill(0);
    const written = await pending;
    const opening = age.decryptAsync(written, { password: 'pw' });
    written.fill(0);
    expect([text(await opening), seen.at(-1)]).toEqual(['hi', 1]);
    const stop = new AbortController();
    const options = { password: 'pw', signal: stop.signal, onProgress: () => stop.abort('stop') };
    await expect(age.encryptAsync('', { ...options, workFactor: 12 })).rejects.toBe('stop');
  });

  test('streams and readers take one', async () => {
    const written = await piped('hi', age.encryptStream(locked));
    expect(text(await piped(written, age.decryptStream({ password: 'pw' })))).toBe('hi');
    expect((await age.openReader(new Blob([written]), { password: 'pw' })).size).toBe(2);
    await rejects(piped(written, age.decryptStream({ password: 'other' })), 'WRONG_PASSWORD');
  });
});

describe('the header', () => {
  const kinds = [
    [to, as],
    [{ recipients: PQ_RECIPIENT }, { identities: PQ_IDENTITY }],
    [{ recipients: SSH_RECIPIENT }, { identities: SSH_IDENTITY }],
    [locked, { password: 'pw' }],
  ];

  test.each([
    ['one argument more', /(-> .*)/, '$1 x'],
    ['one argument fewer', /(-> .*) \S+/, '$1'],
    ['a longer argument', /(-> .*?) (\S{20,})/, '$1 AAAA$2'],
    ['a padded argument', /(-> .*? \S{20,})/, '$1='],
    ['spare bits in an argument', /(-> .*? \S{20,})\S/, '$1B'],
    ['a longer body', /(-> .*\n)/, '$1AAAA'],
    ['an empty body', /(-> .*\n).*/, '$1'],
    ['no body', /(-> .*\n).*\n/, '$1'],
    ['no stanza', /-> .*\n.*\n/, ''],
    ['a password beside it', /\n/, `\n-> scrypt ${'A'.repeat(22)} 1\n${'A'.repeat(43)}\n`],
    ['a longer MAC', '--- ', '--- AAAA'],
    ['CRLF', /\n/g, '\r\n'],
    ['another version', 'v1', 'v2'],
  ])('a stanza of each kind is refused with %s', (_, from, by) => {
    for (const [lock, key] of kinds) {
      expectCode(() => age.decrypt(edited(age.encrypt('', lock), from, by), key), 'INVALID_ENCODING');
    }
  });

  test.each([
    ['X25519', RECIPIENT, IDENTITY, [], 32],
    ['mlkem768x25519', PQ_RECIPIENT, PQ_IDENTITY, [], 1120],
    ['ssh-ed25519', SSH_RECIPIENT, SSH_IDENTITY, ['AAAAAA'], 32],
  ])('a malformed %s stanza is refused after the one that opens', (type, recipient, identities, tag, shareBytes) => {
    const keep = (bytes) => bytes;
    const own = readRecipients({ kinds: [x25519Kind, postQuantumKind, sshKind] }, recipient, keep)[0];
    const fileKey = randomBytes(16);
    const share = toDigits(randomBytes(shareBytes));
    const sound = { type, args: [...tag, share], body: randomBytes(32) };
    // The MAC is right, so only the stanza's shape can be the reason.
    const readHeader = (second) =>
      age.createChunkedDecryptor({ identities }).update(writeHeader([own.wrap(fileKey), second], fileKey));
    expect(readHeader(sound)).toEqual([]);
    for (const fault of [
      { args: [...sound.args, 'x'] },
      { args: [...tag, `AAAA${share}`] },
      { args: [...tag, `${share}=`] },
      { body: randomBytes(33) },
    ]) {
      expectCode(() => readHeader({ ...sound, ...fault }), 'INVALID_ENCODING', /damaged header/);
      expect(readHeader({ ...sound, ...fault, type: 'other' })).toEqual([]);
    }
  });

  test.each(['02', '+2', '0', '2.0', '0x2', '-2'])('a work factor of %s is refused', (factor) => {
    const file = edited(age.encrypt('', locked), ' 2\n', ` ${factor}\n`);
    expectCode(() => age.decrypt(file, { password: 'pw' }), 'INVALID_ENCODING');
  });

  test('a share of small order is refused', () => {
    const file = edited(age.encrypt('', to), /X25519 .*/, `X25519 ${'A'.repeat(43)}`);
    expectCode(() => age.decrypt(file, as), 'INVALID_ENCODING', /small order/);
  });

  test('an unknown stanza is skipped, but the MAC covers it', () => {
    const file = edited(age.encrypt('', to), '\n', `\n-> x-grease ! ~\n${'A'.repeat(64)}\n\n`);
    expectCode(() => age.decrypt(file, as), 'AUTHENTICATION_FAILED', /header was changed/);
  });

  test('it is refused once it passes a limit, before its end', () => {
    for (const rest of ['-> a\n\n'.repeat(1025), `-> ${'a'.repeat(2 ** 21)}`]) {
      const start = Buffer.from(`age-encryption.org/v1\n${rest}`);
      expectCode(() => age.createChunkedDecryptor(as).update(start), 'LIMIT_EXCEEDED');
    }
  });

  test('inspect needs only the start', () => {
    const start = age.encrypt(new Uint8Array(999), { ...locked, armor: true }).slice(0, 400);
    expect(age.inspect(start)).toEqual({ armored: true, needsPassword: true, recipientTypes: ['scrypt'] });
    expectCode(() => age.inspect(start.slice(0, 120)), 'TRUNCATED');
  });
});

describe('the payload', () => {
  const message = randomBytes(2 * C + 100);
  const file = Buffer.from(age.encrypt(message, to));
  const chunksAt = file.length - message.length - 48;
  const chunk = (index) => file.subarray(chunksAt + index * (C + 16)).subarray(0, C + 16);
  const start = file.subarray(0, chunksAt);

  test.each([0, 1, C, C + 1, 2 * C])('%i bytes pass between every form, split anywhere', async (length) => {
    const plain = message.subarray(0, length);
    for (const [armor, size] of [
      [false, 5000],
      [false, C + 17],
      [true, C],
    ]) {
      const written = chunked(age.createChunkedEncryptor({ ...to, armor }), plain, size);
      expectSame(age.decrypt(written, as), plain);
      expectSame(chunked(age.createChunkedDecryptor(as), written, size), plain);
    }
    expectSame(await piped(await piped(plain, age.encryptStream(to)), age.decryptStream(as)), plain);
  });

  test('a file is read a byte at a time', () => {
    for (const armor of [false, true]) {
      const written = Buffer.from(age.encrypt('hi', { ...to, armor }));
      expect(text(chunked(age.createChunkedDecryptor(as), written, 1))).toBe('hi');
    }
  });

  test('out takes the output that fits, and must not overlap the input', () => {
    const out = new Uint8Array(2 * C + 32);
    expect(age.createChunkedEncryptor(to).update(message, { out })[1].buffer).toBe(out.buffer);
    for (const buffer of [out, out.subarray(0, C)]) {
      const written = chunked(age.createChunkedEncryptor(to), message, 70000, { out: buffer });
      expectSame(chunked(age.createChunkedDecryptor(as), written, 70000, { out: buffer }), message);
    }
    const cipher = age.createChunkedEncryptor(to);
    expectCode(() => cipher.update(out.subarray(9), { out }), 'INVALID_ARGUMENT', /overlaps/);
    expectCode(cipher.finish, 'SECRET_DESTROYED');
  });

  test('a refused chunk leaves no plaintext in out', () => {
    const out = new Uint8Array(2 * C);
    const input = Buffer.concat([start, chunk(0), chunk(0), chunk(2)]);
    expectCode(() => age.createChunkedDecryptor(as).update(input, { out }), 'AUTHENTICATION_FAILED');
    expect(out.some(Boolean)).toBe(false);
  });

  function withEmptyLastChunk() {
    const opening = runNow(beginFile({ kinds: [x25519Kind] }, to, (bytes) => bytes));
    const [full, empty] = [new Uint8Array(C + 16), new Uint8Array(16)];
    sealChunks(full, message.subarray(0, C), opening.key, 0, false);
    sealChunks(empty, new Uint8Array(0), opening.key, 1, true);
    return [opening.start, full, empty];
  }

  test.each([
    ['that is empty', [], 'TRUNCATED'],
    ['cut in its header', [file.subarray(0, 50)], 'TRUNCATED'],
    ['cut in its nonce', [start.subarray(0, -1)], 'TRUNCATED'],
    ['with no chunk', [start], 'TRUNCATED'],
    ['cut between chunks', [start, chunk(0), chunk(1)], 'TRUNCATED'],
    ['cut inside a chunk', [file.subarray(0, -1)], 'AUTHENTICATION_FAILED'],
    ['with a byte more', [file, Buffer.alloc(1)], 'AUTHENTICATION_FAILED'],
    ['with a byte after a full chunk', [age.encrypt(new Uint8Array(C), to), Buffer.alloc(1)], 'AUTHENTICATION_FAILED'],
    ['with chunks swapped', [start, chunk(1), chunk(0), chunk(2)], 'AUTHENTICATION_FAILED'],
    ['with an empty last chunk', withEmptyLastChunk(), 'AUTHENTICATION_FAILED'],
  ])('every form refuses a file %s', async (_, parts, code) => {
    const broken = Buffer.concat(parts);
    expectCode(() => age.decrypt(broken, as), code);
    await rejects(piped(broken, age.decryptStream(as)), code);
    const reading = age.openReader(new Blob([broken]), as).then((reader) => reader.read(0, reader.size));
    await rejects(reading, code);
  });

  test('a reader fetches only the header, the last chunk and the chunks asked for', async () => {
    const fetched = [];
    function read(offset, length) {
      fetched.push([offset, length]);
      return file.subarray(offset, offset + length);
    }
    const reader = await age.openReader({ size: file.length, read }, as);
    expectSame(await reader.read(C + 5, 10), message.subarray(C + 5, C + 15));
    expect(fetched).toEqual([
      [0, 4096],
      [file.length - 116, 116],
      [chunksAt + C + 16, C + 16],
    ]);
    for (const offset of [0, 1, C - 1, C, 2 * C, message.length]) {
      for (const length of [0, 2, C, 3 * C]) {
        expectSame(await reader.read(offset, length), message.subarray(offset, offset + length));
      }
    }
    await rejects(reader.read(message.length + 1, 1), 'INVALID_ARGUMENT');
    const pending = reader.read(0, 1);
    reader.destroy();
    await rejects(pending, 'SECRET_DESTROYED');
  });

  test('a reader refuses a cut file as it opens, armor, and a source that gives other lengths', async () => {
    await rejects(age.openReader(new Blob([start, chunk(0)]), as), 'TRUNCATED');
    await rejects(age.openReader(new Blob([age.encrypt('', { ...to, armor: true })]), as), 'INVALID_ENCODING');
    await rejects(age.openReader({ size: file.length, read: () => file }, as), 'INVALID_ARGUMENT');
    await rejects(age.openReader({ size: file.length, read: () => start }, as), 'TRUNCATED');
    await rejects(age.openReader(file, as), 'INVALID_ARGUMENT');
  });
});

describe('armor', () => {
  const armor = age.encrypt('hi', { ...to, armor: true });

  test('CRLF and white space around it are allowed', () => {
    expect(text(age.decrypt(`\n \t${armor.replaceAll('\n', '\r\n')}\n `, as))).toBe('hi');
    expect(text(age.decrypt(armor.trim(), as))).toBe('hi');
  });

  test.each([
    ['text before it', `Dear Bob,\n${armor}`, 'INVALID_ENCODING'],
    ['a second block', armor + armor, 'INVALID_ENCODING'],
    ['no padding', armor.replace(/=+/, ''), 'INVALID_ENCODING'],
    ['an empty line', armor.replace('\n', '\n\n'), 'INVALID_ENCODING'],
    ['a short line', armor.replace(/\n(.{32})/, '\n$1\n'), 'INVALID_ENCODING'],
    ['a long line', armor.replace(/(.{64})\n/, '$1'), 'INVALID_ENCODING'],
    ['no END line', armor.replace(/-+END.*\n/, ''), 'TRUNCATED'],
    ['endless white space', ' '.repeat(1025), 'LIMIT_EXCEEDED'],
  ])('it is refused with %s', (_, file, code) => {
    expectCode(() => age.decrypt(file, as), code);
  });

  test('a binary file that was read as text is named', () => {
    expectCode(() => age.decrypt(text(age.encrypt('', to)), as), 'INVALID_ENCODING', /read it as bytes/);
  });
});
