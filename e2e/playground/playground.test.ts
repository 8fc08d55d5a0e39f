import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { build, type PreviewServer, preview } from 'vite';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { createFolder, libsodium, removeFolder, seededBytes } from '#testing';
import { ROOT } from '../../tools/workspace.ts';
import { isLeftOut } from '../engines/availability.ts';
import { CHROMIUM, launchChromium } from '../engines/chromium.ts';

const KEY = 'c4'.repeat(32);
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
  const cli = (command, input) =>
    execFileSync(process.execPath, [join(ROOT, 'apps/cli/dist/main.js'), command, '--key', join(folder, 'key')], {
      input,
      maxBuffer: 2 ** 24,
    });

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

  test('encrypts a file that the command line opens', async () => {
    await pick('notes.txt', PLAINTEXT);
    await page.getByLabel('Shared key').check();
    await fill('key', KEY);
    const { name, bytes } = await runAndSave('Encrypt');
    expect(name).toBe('notes.txt.enc');
    expect(cli('decrypt', bytes).equals(PLAINTEXT)).toBe(true);
  });

  test('opens a file from the command line, and offers nothing of one that is cut', async () => {
    const encrypted = cli('encrypt', PLAINTEXT);
    await pick('notes.txt.enc', encrypted);
    await fill('key', KEY);
    const { name, bytes } = await runAndSave('Decrypt');
    expect([name, bytes.equals(PLAINTEXT)]).toEqual(['notes.txt', true]);

    await pick('cut.enc', encrypted.subarray(0, -1));
    await button('Decrypt').click();
    expect(await outcome('files')).toMatch(/^Error/);
    expect(await page.isVisible('.save')).toBe(false);
  });

  async function expectRoundTrip(plaintext) {
    await pick('plain', plaintext);
    await pick('plain.enc', (await runAndSave('Encrypt')).bytes);
    expect((await runAndSave('Decrypt')).bytes.toString()).toBe(plaintext);
  }

  test('encrypts an empty file to a new key pair, and back', async () => {
    await page.getByLabel('Recipients').check();
    await button('Generate a key pair').click();
    await expectRoundTrip('');
  });

  test('wants a password twice, can be cancelled, and then works', async () => {
    await pick('first', 'text');
    await fill('password', 'fleur de sel');
    await button('Encrypt').click();
    expect(await outcome('files')).toBe('Error: the two passwords differ');

    await fill('repeated', 'fleur de sel');
    await button('Encrypt').click();
    await page.waitForFunction(() => document.querySelector('progress').value > 0);
    await page.keyboard.press('Enter');
    expect(await outcome('files')).toMatch(/^Cancelled/);
    expect(await page.isVisible('.save')).toBe(false);
    await expectRoundTrip('a short note');
  });

  test('shows the name of a dropped file as text', async () => {
    const name = `<b>${'long'.repeat(30)}</b>.txt`;
    await page.evaluate((name) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File(['text'], name));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
    }, name);
    expect(await page.locator('.drop strong', { hasText: '.txt' }).innerText()).toBe(name);
  });

  test('seals a GitHub secret that libsodium opens', async () => {
    const { publicKey, privateKey } = libsodium.crypto_box_seed_keypair(seededBytes(32, 2));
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
