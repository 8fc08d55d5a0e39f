// Installs Saltworks into empty folders in each way that the README offers, and uses it there.
import { cpSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ROOT } from '../../tools/workspace.ts';
import { installProject, packInto, run } from './project.ts';

const scratch = mkdtempSync(join(tmpdir(), 'saltworks-install-'));
afterAll(() => rmSync(scratch, { recursive: true }));

/** A repository of the working tree as it stands, committed or not. */
function gitUrl() {
  const repository = join(scratch, 'repository');
  const files = run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files.filter((name) => name && existsSync(join(ROOT, name))))
    cpSync(join(ROOT, file), join(repository, file));
  run(repository, 'git', 'init');
  run(repository, 'git', 'add', '.');
  run(repository, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '-m', 'Snapshot');
  return [`git+${pathToFileURL(repository)}`];
}

const ROUND_TRIP = `
const keyPair = box.keyPair();
const opened = sealedBox.open(sealedBox.seal('hello', keyPair.publicKey), keyPair);
console.log(encoding.decodeUtf8(opened), core.describePlatform().wasm);`;

const PROGRAMS = {
  'main.mjs': `import { box, core, encoding, sealedBox } from 'saltworks';${ROUND_TRIP}`,
  'main.cjs': `const { box, core, encoding, sealedBox } = require('saltworks');${ROUND_TRIP}`,
  'both.mjs': `
    import { createRequire } from 'node:module';
    import { core, memory } from 'saltworks';
    import { generateKey } from 'saltworks/secretbox/xchacha20';
    const cjs = createRequire(import.meta.url)('saltworks');
    core.setPlatform({ name: 'shared' });
    try {
      cjs.secretbox.decrypt(new Uint8Array(40), generateKey());
    } catch (error) {
      const distinct = cjs.core.SaltworksError !== core.SaltworksError;
      const recognised = error instanceof core.SaltworksError && cjs.secretbox.generateKey() instanceof memory.Secret;
      console.log(distinct, recognised, error.code, cjs.core.describePlatform().name);
    }`,
  'types.mts': `
    import { box, core, sealedBox, secretbox } from 'saltworks';
    new Blob([sealedBox.seal('hello', box.keyPair().publicKey)]);
    const [nonce] = core.split(new Uint8Array(24), 24);
    // @ts-expect-error
    secretbox.encrypt('hello', nonce);`,
};

describe.each([
  ['tarballs', () => packInto(join(scratch, 'release'))],
  ['git', gitUrl],
])('installed from %s', (name, specifiers) => {
  const folder = join(scratch, name);

  beforeAll(() => {
    installProject(folder, { 'package.json': '{}', ...PROGRAMS }, specifiers());
  });

  test.each(['main.mjs', 'main.cjs'])('%s seals and opens on Wasm with no set-up, or on portable code', (file) => {
    expect(run(folder, 'node', file)).toBe('hello true\n');
    expect(run(folder, 'node', '--conditions=saltworks-portable', file)).toBe('hello false\n');
  });

  test('the ESM and CJS builds share the platform, Secrets and errors', () => {
    expect(run(folder, 'node', 'both.mjs')).toBe('true true AUTHENTICATION_FAILED shared\n');
  });

  test('the commands run', () => {
    const command = (program, ...args) => run(folder, join(folder, 'node_modules/.bin', program), ...args);
    command('crypto-box-keypair', 'public', 'secret');
    command('saltworks', 'encrypt', '--to', 'public', '--output', 'encrypted', 'main.cjs');
    expect(command('saltworks', 'decrypt', '--key', 'secret', 'encrypted')).toBe(PROGRAMS['main.cjs']);
    if (name === 'tarballs')
      expect(run(folder, 'npx', '--offline', '--no', '--', '@saltworks/cli', '--help')).toContain('keygen');
    for (const program of ['crypto-box', 'crypto-box-open']) expect(command(program, '--help')).toContain(program);
  });

  test('the types compile', () => {
    const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
    expect(run(folder, 'node', tsc, '--strict', '--noEmit', '--module', 'node16', 'types.mts')).toBe('');
  });
});
