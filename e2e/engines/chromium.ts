import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';
import { bundleProgram } from './bundle.ts';
import { inputExpression, oncePerEntry, readOutcome, TIMEOUT_MS } from './program.ts';

/** The browser that `SALTWORKS_CHROMIUM` names, or else the first on `PATH`. */
export const CHROMIUM: string | undefined =
  process.env.SALTWORKS_CHROMIUM ??
  ['chromium', 'chromium-browser', 'google-chrome']
    .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);

const QUIET_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

export interface ChromiumOptions {
  input?: unknown;
  contentSecurityPolicy?: string;
}

const bundle = oncePerEntry((entry) => bundleProgram(entry, { platform: 'browser' }));

export function launchChromium(): Promise<Browser> {
  if (!CHROMIUM) throw new Error('Chromium is not on PATH: install it, or set SALTWORKS_CHROMIUM');
  return chromium.launch({ executablePath: CHROMIUM, args: QUIET_FLAGS });
}

/** Opens `url`, and returns what the page writes in its `<output>`. */
async function visit(url: string): Promise<string> {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(TIMEOUT_MS);
    return await new Promise((resolve, reject) => {
      page.on('pageerror', (cause) => reject(new Error(`unhandled error in the page: ${cause}`, { cause })));
      page
        .goto(url, { waitUntil: 'commit' })
        .then(() => page.locator('output:not(:empty)').innerText())
        .then(resolve, reject);
    });
  } finally {
    await browser.close();
  }
}

/** Runs the program `entry` as a page's own script, so that the policy binds it. Any unhandled error fails the run. */
export async function runOnChromium<Report>(
  entry: string,
  { input, contentSecurityPolicy }: ChromiumOptions = {},
): Promise<Report> {
  const files: Record<string, string | Uint8Array> = {
    ...(await bundle(entry)),
    '': '<!doctype html><output style="white-space: pre"></output><script type="module" src="main.js"></script>',
    // The timer lets the browser announce unhandled rejections first.
    'main.js': `import { run } from './program.js';
const outcome = await run(${inputExpression(input)});
setTimeout(() => { document.querySelector('output').textContent = outcome; });`,
  };
  const server = createServer(({ url = '/' }, response) => {
    const body = files[url.slice(1)];
    if (contentSecurityPolicy) response.setHeader('content-security-policy', contentSecurityPolicy);
    response.setHeader('content-type', `text/${url === '/' ? 'html' : 'javascript'}; charset=utf-8`);
    response.writeHead(body ? 200 : 404).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    return readOutcome(await visit(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`));
  } finally {
    server.close();
  }
}
