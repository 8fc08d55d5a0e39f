import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { build, type PreviewServer, preview } from 'vite';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { createFolder, libsodium, removeFolder, seededBytes, withBitFlipped } from '#testing';
import { ROOT } from '../../tools/workspace.ts';
import { findProgram, isLeftOut } from '../engines/availability.ts';
import { CHROMIUM, launchChromium } from '../engines/chromium.ts';

const AGE = findProgram('age');
const lacksAge = await isLeftOut(AGE);
const KEY = 'c4'.repeat(32);
/** Its secret key is not among the 1 in 32 that could be public keys too. */
const PAIR = libsodium.crypto_box_seed_keypair(seededBytes(32, 3));
const PUBLIC_KEY = libsodium.to_hex(PAIR.publicKey);
/** More than one slice, and not a whole number of chunks. */
const PLAINTEXT = Buffer.alloc(4 * 1024 * 1024 + 70_001, seededBytes(1009, 1));

describe.skipIf(await isLeftOut(CHROMIUM))('the playground', () => {
  let folder: string, url: string, server: PreviewServer, browser: Browser, page: Page;
  let requests: string[], complaints: string[];

  beforeAll(async () => {
    folder = createFolder();
    writeFileSync(join(folder, 'key'), KEY);
    const config = { root: join(ROOT, 'apps/playground'), logLevel: 'error', build: { outDir: join(folder, 'site') } };
    await build(config);
    server = await preview({ ...config, preview: { port: 0 } });
    [url] = server.resolvedUrls.local;
    browser = await launchChromium();
    page = await browser.newPage({ viewport: { width: 320, height: 640 } });
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    page.on('request', (request) => requests.push(request.url()));
    page.on('pageerror', (error) => complaints.push(error.message));
    // Chromium reports here whatever the policy blocks.
    page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
  });

  afterAll(async () => {
    await browser?.close();
    await server?.close();
    removeFolder(folder);
  });

  beforeEach(async () => {
    [requests, complaints] = [[], []];
    await page.goto(url);
  });

  afterEach(async () => {
    expect(complaints).toEqual([]);
    expect(requests.filter((request) => request !== url && !request.startsWith(`${url}assets/`))).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(320);
  });

  const button = (name) => page.getByRole('button', { name, exact: true });
  const fill = (name, value) => page.fill(`[name="${name}"]`, value);
  const outcome = (panel) =>
    page.locator(`#${panel} [role="status"]`, { hasText: /^(Done|Error|Cancelled|Sealed)/ }).innerText();
  const run = (program, args, input) => execFileSync(program, args, { input, maxBuffer: 2 ** 24, stdio: 'pipe' });
  const version1 = (input, lock = ['--key', join(folder, 'key')]) =>
    run(process.execPath, [join(ROOT, 'apps/cli/dist/main.js'), 'encrypt', ...lock], input);
  const textIn = (name) => page.inputValue(`[name="${name}"]`);

  async function pick(name, bytes) {
    writeFileSync(join(folder, name), bytes);
    await page.setInputFiles('[name="file"]', join(folder, name));
    await page.locator('.drop').getByText(name, { exact: true }).waitFor();
  }

  async function runAndSave(action) {
    await button(action).press('Enter');
    expect(await outcome('files')).toMatch(/^Done/);
    // The focus has moved to the link.
    const [download] = await Promise.all([page.waitForEvent('download'), page.keyboard.press('Enter')]);
    return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
  }

  async function failureOf(name, file, field, value) {
    await pick(name, file);
    await fill(field, value);
    await button('Decrypt').click();
    const failure = await outcome('files');
    expect(await page.isVisible('.save')).toBe(false);
    return failure;
  }

  async function generatePair() {
    await choice('Recipients').check();
    await button('Generate a key pair').click();
  }

  describe.skipIf(lacksAge).each([
    ['binary', []],
    ['armored', ['--armor']],
  ])('with the real age, %s', (_, flags) => {
    test('encrypts a file that it opens with a key made here', async () => {
      await pick('notes.txt', PLAINTEXT);
      await generatePair();
      await page.getByLabel('armor').setChecked(flags.length > 0);
      writeFileSync(join(folder, 'identity'), await textIn('identity'));
      const { name, bytes } = await runAndSave('Encrypt');
      expect([name, bytes.includes('-----BEGIN AGE')]).toEqual(['notes.txt.age', flags.length > 0]);
      expect(run(AGE, ['-d', '-i', join(folder, 'identity')], bytes).equals(PLAINTEXT)).toBe(true);
    });

    test('opens its file with its identity file, and offers nothing of one that is cut', async () => {
      const identityFile = run('age-keygen', []).toString();
      const encrypted = run(AGE, ['-r', identityFile.match(/age1\w+/)[0], ...flags], PLAINTEXT);
      await pick('notes.txt.age', encrypted);
      await fill('identity', identityFile);
      const { name, bytes } = await runAndSave('Decrypt');
      expect([name, bytes.equals(PLAINTEXT)]).toEqual(['notes.txt', true]);

      const cut = encrypted.subarray(0, -100);
      expect(await failureOf('cut.age', cut, 'identity', identityFile)).toMatch(/^Error: .*(damaged|cut short)/);
      const other = run('age-keygen', []).toString();
      expect(await failureOf('other.age', encrypted, 'identity', other)).toMatch(/^Error: no identity matches/);
    });
  });

  test('opens a version 1 file with its shared key, and offers nothing of one that is cut', async () => {
    const encrypted = version1(PLAINTEXT);
    await pick('notes.txt.enc', encrypted);
    await fill('key', KEY);
    const { name, bytes } = await runAndSave('Decrypt');
    expect([name, bytes.equals(PLAINTEXT)]).toEqual(['notes.txt', true]);
    expect(await failureOf('cut.enc', encrypted.subarray(0, -1), 'key', KEY)).toMatch(/^Error/);
  });

  test('opens a version 1 file with its secret key, and keeps the identity that it made', async () => {
    await generatePair();
    const identity = await textIn('identity');
    writeFileSync(join(folder, 'public'), PUBLIC_KEY);
    await pick('old.enc', version1('text', ['--to', join(folder, 'public')]));
    await fill('secretKey', Buffer.from(PAIR.privateKey).toString('base64'));
    expect([(await runAndSave('Decrypt')).bytes.toString(), await textIn('identity')]).toEqual(['text', identity]);
  });

  const isInView = (selector) =>
    page.$eval(selector, (found) => {
      const { top, bottom } = found.getBoundingClientRect();
      return top >= 0 && bottom > top && bottom <= innerHeight;
    });
  const choice = (name) => page.getByRole('radio', { name, exact: true });
  const shownFields = () =>
    page.$$eval('#files :is(textarea, [type="password"])', (fields) =>
      fields.filter((field) => field.checkVisibility()).map(({ name }) => name),
    );
  const drop = (selector, name, text) =>
    page.$eval(
      selector,
      (target, [name, text]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([text], name));
        target.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
      },
      [name, text],
    );

  const ARMOR = `-----BEGIN AGE ENCRYPTED FILE-----\n${'A'.repeat(64)}\n-----END AGE ENCRYPTED FILE-----\n`;
  test.each([
    ['cut.age', 'age-encryption.org/v1\n', /cut short/],
    ['empty.age', '', /empty/],
    ['other.enc', 'text', /not a Saltworks file/],
    ['cut.bin', 'SALTWRKS\x01', /ends inside its header/],
    ['wrapped.txt', ARMOR.replace('AAAA', 'AA\nAA'), /64 columns/],
    ['mail.txt', `Here it is:\n\n${ARMOR}`, /Keep only the lines from BEGIN to END/],
    ['utf-16.txt', Buffer.from(`\ufeff${ARMOR}`, 'utf16le'), /UTF-16/],
  ])('keeps in view why %s cannot be decrypted, and does not encrypt it unasked', async (name, bytes, cause) => {
    await fill('password', 'salt');
    await fill('repeated', 'salt');
    await page.locator('footer').scrollIntoViewIfNeeded();
    await pick(name, bytes);
    expect(await isInView('.warning')).toBe(true);
    await button('Decrypt').click();
    expect(await outcome('files')).toMatch(cause);
    expect(await page.innerText('.warning')).toMatch(cause);
    expect([await isInView('#files [role="status"]'), await page.isVisible('.save')]).toEqual([true, false]);
  });

  test('lets the user choose against its suggestion, and warns of it', async () => {
    await pick('armor.txt', ARMOR);
    await choice('Encrypt').check();
    await generatePair();
    expect((await runAndSave('Encrypt')).name).toBe('armor.txt.age');
    expect(await page.innerText('.warning')).toMatch(/^It looks encrypted already/);
    await pick('plain.txt', 'text');
    expect(await page.innerText('.warning')).toBe('');
    await choice('Decrypt').check();
    expect(await page.innerText('.warning')).toMatch(/neither an age file nor/);
  });

  test.each([
    ['encrypt', 2.7e9, () => ''],
    ['encrypt as armor', 1.5e9, () => ''],
    ['decrypt', 2.7e9, () => version1('text')],
  ])('refuses to %s %d bytes before it starts, if it cannot write to disk', async (action, size, start) => {
    await page.evaluate(() => Object.assign(window, { showSaveFilePicker: undefined }));
    const path = join(folder, 'sparse');
    writeFileSync(path, start());
    truncateSync(path, size);
    await generatePair();
    await page.getByLabel('armor').setChecked(action.endsWith('armor'));
    await page.setInputFiles('[name="file"]', path);
    await page.locator('.drop').getByText('sparse').waitFor();
    if (action === 'decrypt') await fill('key', KEY);
    await page.click('[name="start"]');
    expect(await outcome('files')).toMatch(/^Error: the result would be over 2 GB.*`saltworks` command/);
  });

  test('writes a large result to disk, and leaves nothing of one that fails or is called off', async () => {
    // Files only claim to be large. The dialog is a stand-in, which gives a real handle in the page's private folder.
    await page.evaluate(async () => {
      Object.defineProperty(File.prototype, 'size', {
        get() {
          return this.slice().size && 5e8;
        },
      });
      window.disk = await navigator.storage.getDirectory();
      window.showSaveFilePicker = ({ suggestedName }) => disk.getFileHandle(suggestedName, { create: true });
    });
    const names = () => page.evaluate(async () => (await Array.fromAsync(disk.keys())).sort());
    const textOnDisk = (name) =>
      page.evaluate(async (name) => (await (await disk.getFileHandle(name)).getFile()).text(), name);
    const plaintext = PLAINTEXT.toString('hex').slice(0, PLAINTEXT.length);
    await pick('large', plaintext);
    await generatePair();
    await page.getByLabel('armor').check();
    await button('Encrypt').click();
    expect([await outcome('files'), await page.isVisible('.save')]).toEqual([expect.stringMatching(/^Done/), false]);
    const armor = await textOnDisk('large.age');
    await pick('back.age', armor);
    await button('Decrypt').click();
    expect(await outcome('files')).toMatch(/^Done/);
    expect((await textOnDisk('back')) === plaintext).toBe(true);

    expect(await failureOf('cut.age', armor.slice(0, -200), 'identity', await textIn('identity'))).toMatch(/cut short/);
    await page.evaluate(() => {
      window.showSaveFilePicker = () => Promise.reject(new DOMException('', 'AbortError'));
    });
    await button('Decrypt').click();
    expect([await outcome('files'), await names()]).toEqual(['Cancelled. Nothing was saved.', ['back', 'large.age']]);
  });

  test('does not say "Done" of a result that the browser could not keep', async () => {
    await pick('plain', 'text');
    await generatePair();
    // Chromium fails so once its Blob storage is full, which takes 500 MiB or more to bring about.
    await page.evaluate(() => {
      const unreadable = { arrayBuffer: () => Promise.reject(new DOMException('', 'NotReadableError')) };
      window.Blob = class extends Blob {
        slice = () => unreadable;
      };
    });
    await button('Encrypt').click();
    expect(await outcome('files')).toMatch(/^Error: the browser has no room/);
  });

  test('leaves the focus with someone who types while a job ends', async () => {
    await pick('plain', 'text');
    await generatePair();
    // The job waits for its first slice until the test lets it go.
    await page.evaluate(() => {
      const { arrayBuffer } = Blob.prototype;
      const gate = new Promise((resolve) => Object.assign(window, { release: resolve }));
      Blob.prototype.arrayBuffer = function () {
        return gate.then(() => arrayBuffer.call(this));
      };
    });
    await button('Encrypt').click();
    await page.locator('[name="secret"]').pressSequentially('sea ');
    await page.evaluate(() => release());
    expect(await outcome('files')).toMatch(/^Done/);
    await page.keyboard.type('salt');
    expect([await textIn('secret'), await isInView('[name="secret"]')]).toEqual(['sea salt', true]);
  });

  test('shows the fields of the choices that are ticked, after Back', async () => {
    await choice('Recipients').check();
    await page.goto('about:blank');
    await page.goBack();
    const fields = (await choice('Password').isChecked()) ? ['password', 'repeated'] : ['recipients', 'identity'];
    expect(await shownFields()).toEqual(fields);
  });

  async function load(name, bytes) {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.click(`[data-load="${name}"]`)]);
    await chooser.setFiles({ name: 'key.txt', mimeType: 'text/plain', buffer: Buffer.from(bytes) });
  }

  const SAVED_AS = [
    ['LF', (text) => text],
    ['CRLF and a BOM', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
    ['UTF-16LE', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['UTF-16BE with no mark', (text) => Buffer.from(text, 'utf16le').swap16()],
  ];

  describe.skipIf(lacksAge)('key files', () => {
    test('saves keys that the real age takes', async () => {
      await generatePair();
      const paths = [];
      for (const name of ['Save the public keys', 'Save the identity']) {
        const [download] = await Promise.all([page.waitForEvent('download'), button(name).click()]);
        paths.push(await download.path());
      }
      expect(run(AGE, ['-d', '-i', paths[1]], run(AGE, ['-R', paths[0]], 'text')).toString()).toBe('text');
    });

    test.each(SAVED_AS)('loads recipients, an identity and a shared key saved with %s', async (_, saved) => {
      const identities = [0, 1].map(() => run('age-keygen', []).toString());
      await pick('plain', 'text');
      await choice('Recipients').check();
      for (const identity of identities) {
        const [recipient] = identity.match(/age1\w+/);
        await load('recipients', saved(`# Zoë\n${recipient}\n`));
        await expect.poll(() => textIn('recipients')).toContain(recipient);
      }
      const { bytes } = await runAndSave('Encrypt');
      writeFileSync(join(folder, 'identity'), identities[0]);
      expect(run(AGE, ['-d', '-i', join(folder, 'identity')], bytes).toString()).toBe('text');

      await pick('plain.age', bytes);
      await load('identity', saved(identities[1]));
      await expect.poll(() => textIn('identity')).toBe(identities[1].trim());
      expect((await runAndSave('Decrypt')).bytes.toString()).toBe('text');

      await pick('plain.enc', version1('text'));
      await load('key', saved(`${KEY}\n`));
      await expect.poll(() => textIn('key')).toBe(KEY);
    });
  });

  test('loads no secret among the public keys, and gives its own advice on a key that it cannot use', async () => {
    await pick('plain', 'text');
    await generatePair();
    const recipient = await textIn('recipients');
    await load('recipients', await textIn('identity'));
    expect(await outcome('files')).toMatch(/^Error: key.txt was not loaded: an identity is among/);
    expect(await textIn('recipients')).toBe(recipient);
    await load('identity', recipient);
    await expect
      .poll(() => outcome('files'))
      .toMatch(/the identity must be .*\. Load the file that has the secret key$/);
    await fill('recipients', `${recipient}\n# an AGE-SECRET-KEY-1 stays at home`);
    await runAndSave('Encrypt');
  });

  test('loads a raw key, and takes a file that is dropped on a key’s field as the key', async () => {
    await pick('plain.enc', version1('text'));
    await load('key', Buffer.from(KEY, 'hex'));
    await expect.poll(() => textIn('key')).toBe(KEY);
    await drop('[name="publicKey"]', 'public.txt', PUBLIC_KEY);
    await expect.poll(() => textIn('publicKey')).toBe(PUBLIC_KEY);
    expect(await page.innerText('.drop strong')).toBe('plain.enc');
  });

  test('keeps its identity when a file is too large or no identity, or the user declines to replace it', async () => {
    await generatePair();
    const identity = await textIn('identity');
    await load('identity', PLAINTEXT);
    expect(await outcome('files')).toMatch(/^Error: key.txt was not loaded: .*4 MiB/);
    await load('identity', await textIn('recipients'));
    await expect.poll(() => outcome('files')).toMatch(/^Error: key.txt was not loaded: .*(recipient|public)/);
    const asked = page.waitForEvent('dialog').then((dialog) => dialog.dismiss());
    await load('identity', `# another\n${identity}`);
    await asked;
    expect(await textIn('identity')).toBe(identity);
  });

  async function expectRoundTrip(plaintext) {
    await pick('plain', plaintext);
    const { bytes } = await runAndSave('Encrypt');
    await pick('plain.age', bytes);
    expect((await runAndSave('Decrypt')).bytes.toString()).toBe(plaintext);
    return bytes;
  }

  test('encrypts an empty file to a new post-quantum key pair, and back', async () => {
    await page.getByLabel('Recipients').check();
    await page.getByLabel('Post-quantum').check();
    await generatePair();
    expect((await expectRoundTrip('')).toString()).toMatch(/^age-encryption.org\/v1\n-> mlkem768x25519 /);
  });

  test('wants a password twice, can be cancelled, then works, and tells a wrong one', async () => {
    await pick('first', 'text');
    await fill('password', 'fleur de sel');
    await button('Encrypt').click();
    expect(await outcome('files')).toBe('Error: the two passwords differ');

    await fill('repeated', 'fleur de sel');
    await button('Encrypt').click();
    await page.getByText('Deriving the key').waitFor();
    await page.keyboard.press('Enter');
    expect(await outcome('files')).toMatch(/^Cancelled/);
    expect(await page.isVisible('.save')).toBe(false);
    const file = await expectRoundTrip('a short note');
    expect(await failureOf('again.age', file, 'password', 'sel gris')).toMatch(/^Error: wrong password/);
  });

  /** Clicks a button, and gives `answer` to what the page asks. Returns the questions. */
  async function clickAnswering(name, answer) {
    const questions = [];
    const reply = (dialog) => questions.push(dialog.message()) && dialog[answer]();
    page.on('dialog', reply);
    await button(name).click();
    page.off('dialog', reply);
    return questions;
  }

  test('asks before it replaces a key, and then offers no file that needs the old one', async () => {
    const generate = (answer) => clickAnswering('Generate a key pair', answer);
    const state = () => Promise.all(['identity', 'recipients'].map(textIn));
    await pick('plain', 'text');
    await page.getByLabel('Recipients').check();
    await fill('recipients', '# friends');
    expect(await generate('dismiss')).toEqual([]);
    await button('Encrypt').click();
    expect(await outcome('files')).toMatch(/^Done/);
    const before = await state();

    expect(await generate('dismiss')).toEqual([expect.stringMatching(/^Replace the key/)]);
    expect([await state(), await page.isVisible('.save')]).toEqual([before, true]);
    await generate('accept');
    const after = await state();
    for (const index of [0, 1]) expect(after[index]).not.toBe(before[index]);
    expect([after[1], await page.isVisible('.save')]).toEqual([expect.stringMatching(/^# friends\nage1\w+$/), false]);
  });

  test('keeps the "Post-quantum" box and the key in agreement', async () => {
    const box = page.getByLabel('Post-quantum');
    const state = async () => [
      await box.isChecked(),
      (await textIn('recipients')).startsWith('age1pq1'),
      (await textIn('identity')).startsWith('AGE-SECRET-KEY-PQ-1'),
    ];
    await generatePair();
    const classic = await textIn('recipients');
    for (const [answer, expected] of [
      ['dismiss', false],
      ['accept', true],
      ['dismiss', true],
    ]) {
      page.once('dialog', (dialog) => dialog[answer]());
      await box.click();
      expect(await state()).toEqual([expected, expected, expected]);
    }
    await fill('recipients', `# not age1pq1\n${classic}`);
    expect(await box.isChecked()).toBe(false);
    await box.click();
    expect([await box.isChecked(), await outcome('files')]).toEqual([false, expect.stringMatching(/keys decide/)]);
  });

  test('offers no file under a key that has since been typed over', async () => {
    await pick('plain', 'text');
    await generatePair();
    await runAndSave('Encrypt');
    await fill('identity', 'another');
    expect(await page.isVisible('.save')).toBe(false);
  });

  test('asks before it is left with a key that it made', async () => {
    const mayLeave = () => page.evaluate(() => dispatchEvent(new Event('beforeunload', { cancelable: true })));
    expect(await mayLeave()).toBe(true);
    await generatePair();
    expect(await mayLeave()).toBe(false);
    await fill('identity', `# mine\n${await textIn('identity')}`);
    expect(await mayLeave()).toBe(false);
    await fill('identity', '');
    expect(await mayLeave()).toBe(true);
  });

  test('refuses an identity, a version 1 key and a cut key as recipients', async () => {
    await pick('plain', 'text');
    await generatePair();
    const recipient = await textIn('recipients');
    for (const [key, message] of [
      [await textIn('identity'), /^Error: an identity is among/],
      [PUBLIC_KEY, /^Error: a version 1 key/],
      [Buffer.from(PAIR.publicKey).toString('base64'), /^Error: a version 1 key/],
      [recipient.slice(0, -1), /^Error: line 2 of the public keys/],
    ]) {
      await fill('recipients', `${recipient}\n${key}`);
      await button('Encrypt').click();
      expect(await outcome('files')).toMatch(message);
    }
  });

  test('works from its samples, copies what it made, and clips none of it', async () => {
    await button('Use a sample file').click();
    await generatePair();
    expect((await runAndSave('Encrypt')).name).toBe('sample.txt.age');
    await button('Fill in a sample').click();
    await button('Seal').click();
    expect(await outcome('github')).toMatch(/^Sealed/);
    for (const name of ['recipients', 'identity', 'body']) {
      await page.click(`[data-copy="${name}"]`);
      await page.locator(`[data-copy="${name}"]`, { hasText: 'Copied' }).waitFor();
      expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(await textIn(name));
    }
    const clipped = await page.$$eval('textarea, input:not([type])', (boxes) =>
      boxes
        .filter((box) => box.scrollWidth > box.clientWidth || box.scrollHeight > box.clientHeight)
        .map(({ name }) => name),
    );
    expect(clipped).toEqual([]);

    await fill('secret', 'mine');
    await clickAnswering('Fill in a sample', 'dismiss');
    expect(await textIn('secret')).toBe('mine');
  });

  test('links to pages and headings that its manual has', async () => {
    const links = await page.$$eval('a[target]', (links) => links.map((link) => link.getAttribute('href')));
    expect(links).toHaveLength(7);
    for (const [path, anchor = ''] of links.map((link) => link.split('#'))) {
      expect(readFileSync(join(folder, 'site', path), 'utf8')).toContain(` id="${anchor}`);
    }
  });

  /** A file of two frames in the documented format, made by libsodium at the lowest costs. */
  function passwordFile(password) {
    const salt = seededBytes(16, 'salt');
    const header = Buffer.concat([Buffer.from('SALTWRKS'), Buffer.from('0103000000040000000100000008', 'hex'), salt]);
    const key = libsodium.crypto_pwhash(32, password, salt, 1, 8192, libsodium.crypto_pwhash_ALG_ARGON2ID13);
    const stream = libsodium.crypto_secretstream_xchacha20poly1305_init_push(key);
    const push = (...frame) => libsodium.crypto_secretstream_xchacha20poly1305_push(stream.state, ...frame);
    return Buffer.concat([header, stream.header, push('salt', header, 0), push('y', null, 3)]);
  }

  test.each([
    ['NFC', 'NFD'],
    ['NFD', 'NFC'],
  ])('opens a version 1 file whose password is in %s when it is typed in %s', async (stored, typed) => {
    await pick('forms.enc', passwordFile('sälz'.normalize(stored)));
    await fill('password', 'sälz'.normalize(typed));
    expect((await runAndSave('Decrypt')).bytes.toString()).toBe('salty');
  });

  test('tells a wrong password or key from damage after the first frame', async () => {
    const file = passwordFile('sälz');
    expect(await failureOf('a.enc', file, 'password', 'pfeffer')).toMatch(/^Error: wrong password/);
    expect(await failureOf('b.enc', version1('text'), 'key', 'd5'.repeat(32))).toMatch(/^Error: wrong key/);
    const damaged = withBitFlipped(file, 8 * file.length - 1);
    expect(await failureOf('c.enc', damaged, 'password', 'sälz')).toMatch(/^Error: the file is damaged/);
  });

  test('shows the name of a dropped file as text', async () => {
    const name = `<b>${'long'.repeat(30)}</b>.txt`;
    await drop('body', name, 'text');
    expect(await page.locator('.drop strong', { hasText: '.txt' }).innerText()).toBe(name);
  });

  test('seals a GitHub secret that libsodium opens', async () => {
    const { publicKey, privateKey } = PAIR;
    await fill('publicKey', JSON.stringify({ key_id: '42', key: Buffer.from(publicKey).toString('base64') }));
    await fill('secret', 'sél');
    await button('Seal').click();
    const { key_id, encrypted_value } = JSON.parse(await page.inputValue('[name="body"]'));
    const opened = libsodium.crypto_box_seal_open(
      Buffer.from(encrypted_value, 'base64'),
      publicKey,
      privateKey,
      'text',
    );
    expect([key_id, opened]).toEqual(['42', 'sél']);

    await fill('publicKey', 'too short');
    await button('Seal').click();
    expect(await outcome('github')).toMatch(/^Error/);
    expect(await page.isVisible('[name="body"]')).toBe(false);
  });

  test.each([
    ['the longest secret', PUBLIC_KEY, 'x'.repeat(49152), /^Sealed/],
    ['a secret one byte longer', PUBLIC_KEY, `é${'x'.repeat(49151)}`, /^Error: .*49,153 bytes.*49,152/],
    ['a secret key', libsodium.to_hex(PAIR.privateKey), 'x', /^Error: .*cannot be a public key/],
  ])('seals for GitHub only what it can take: %s', async (_, key, secret, message) => {
    await fill('publicKey', key);
    await fill('secret', secret);
    await button('Seal').click();
    expect(await outcome('github')).toMatch(message);
  });

  test.each(['publicKey', 'secret'])('clears the request body when its %s is edited', async (name) => {
    await button('Fill in a sample').click();
    await button('Seal').click();
    expect(await outcome('github')).toMatch(/^Sealed/);
    await page.locator(`[name="${name}"]`).press('x');
    const left = [page.isVisible('.result'), textIn('body'), page.textContent('#github [role="status"]')];
    expect(await Promise.all(left)).toEqual([false, '', '']);
  });

  test.each(['{"key_id": "1", "key": "abc', '"key_id": "1", "key": "abc"}', "{key: 'abc'}"])(
    'says in its own words that %s is no whole reply',
    async (reply) => {
      await fill('publicKey', reply);
      await fill('secret', 'x');
      await button('Seal').click();
      expect(await outcome('github')).toMatch(/^Error: the reply is cut short or changed\. Paste all of it/);
    },
  );

  test('clears the hops of a message that is edited', async () => {
    await button('Build the packet').click();
    expect(await page.locator('.hops li').count()).toBe(1);
    await fill('message', 'low tide');
    expect(await page.locator('.hops li').count()).toBe(0);
  });

  describe('its manual, on a phone', () => {
    let reader: Page;
    beforeAll(async () => {
      reader = await browser.newPage({ viewport: { width: 360, height: 640 } });
    });

    test('has a menu, a way back and a readable chart', async () => {
      await reader.goto(`${url}manual/packages/formats/age/README.html`);
      await reader.getByText('Menu', { exact: true }).click();
      await reader.getByRole('navigation').getByRole('link', { name: 'Performance' }).click();
      await reader.waitForURL(/performance/);
      expect(await reader.title()).toBe('Performance · Saltworks manual');
      const scale = await reader.$eval('img', (image) => image.width / image.naturalWidth);
      await reader.getByRole('navigation').getByRole('link', { name: 'Playground' }).click();
      await reader.waitForURL(`${url}index.html`);

      await reader.goto(`${url}manual/docs/performance.svg`);
      const overlaps = await reader.$$eval('.end', (ratios) =>
        ratios.filter((ratio) => ratio.previousElementSibling.getBoundingClientRect().right > ratio.getBBox().x),
      );
      expect(overlaps).toEqual([]);
      const texts = await reader.$$eval('text', (texts) =>
        texts.map((text) => [Number.parseFloat(getComputedStyle(text).fontSize), text.getBoundingClientRect().right]),
      );
      expect(scale * Math.min(...texts.map(([size]) => size))).toBeGreaterThanOrEqual(11);
      expect(Math.max(...texts.map(([, right]) => right))).toBeLessThanOrEqual(360);
    });

    test('gives each page a title, a bar whose links lead somewhere, and no sideways scroll', async () => {
      const files = readdirSync(join(folder, 'site'), { recursive: true });
      const pages = files.filter((path) => /^manual.*html$/.test(path));
      expect(pages.length).toBeGreaterThan(30);
      for (const path of pages) {
        await reader.goto(url + path);
        const { title, links, width } = await reader.evaluate(() => ({
          title: document.title,
          links: [...document.querySelectorAll('nav a')].map((link) => link.pathname.slice(1)),
          width: document.documentElement.scrollWidth,
        }));
        expect(title, path).toMatch(/^(?!.*\.md).*Saltworks manual$/);
        expect(files, path).toEqual(expect.arrayContaining(links));
        expect([links.length > 10, width], path).toEqual([true, 360]);
      }
    });
  });

  test('steps an onion packet by keyboard, and only its recipient reads it', async () => {
    await fill('message', 'high tide');
    await page.keyboard.press('Tab');
    for (let step = 0; step < 6; step++) await page.keyboard.press('Enter');
    expect((await page.locator('.hops li').allInnerTexts()).slice(1)).toEqual(
      [
        /^Aral\s+Next hop\s+Bonneville\s+Message\s+cannot open it$/,
        /^Bonneville\s+Next hop\s+Cardona\s+Message\s+cannot open it$/,
        /^Cardona\s+Next hop\s+Danakil\s.*high tide$/s,
        /^Danakil\s+Next hop\s+You\s+Message\s+cannot open it$/,
        /^You\s+Reply\s+Cardona got your message$/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
  });

  test('loads the benchmark only when asked, and charts it', async () => {
    expect(requests.join()).not.toContain('benchmark');
    await button('Run the benchmark').click();
    expect(await outcome('benchmark')).toMatch(/^Done/);
    expect(requests.join()).toContain('benchmark');
    const bars = await page.locator('.bar').allInnerTexts();
    expect(bars).toHaveLength(12);
    for (const bar of bars) expect(bar).toMatch(/^(Saltworks|libsodium\.js)\s+[\d,.]+ (MB|op)\/s$/);
  });

  test('cannot connect even to its own server', async () => {
    await expect(page.evaluate(() => fetch(location.href))).rejects.toThrow('Failed to fetch');
    await expect.poll(() => complaints.join()).toContain("connect-src 'none'");
    await page.reload();
    complaints = [];
  });
});
