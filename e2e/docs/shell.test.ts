// The blocks that use our commands run, a page's in one folder and in order. Those that install or build do not.
import { chmodSync, existsSync, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { inTemporaryFolder, libsodium, seededBytes, writeFiles } from '#testing';
import { CLI, ROOT, readManifest } from '../../tools/workspace.ts';
import { outputOf } from '../engines/program.ts';
import { blocksOf, PAGES } from './pages.ts';

const USES_A_COMMAND = /(^|\| )(saltworks|crypto-box[\w-]*) /m;
const blocks = PAGES.flatMap(blocksOf).filter(({ language }) => language === 'sh');
const sessions = blocks.filter(({ code }) => USES_A_COMMAND.test(code));

function installCommands(folder) {
  const { publicKey } = libsodium.crypto_box_seed_keypair(seededBytes(32, 'repository'));
  const commands = { gh: `echo '${JSON.stringify({ key_id: '1', key: Buffer.from(publicKey).toString('base64') })}'` };
  for (const [name, file] of Object.entries(readManifest(join(ROOT, CLI)).bin))
    commands[name] = `exec '${process.execPath}' '${join(ROOT, CLI, file)}' "$@"`;
  mkdirSync(folder);
  for (const [name, command] of Object.entries(commands)) {
    writeFiles(folder, { [name]: `#!/bin/sh\n${command}\n` });
    chmodSync(join(folder, name), 0o755);
  }
}

test.each([...new Set(sessions.map(({ page }) => page))])('the commands of %s work, and print what it says', (page) =>
  inTemporaryFolder(async (folder) => {
    installCommands(join(folder, 'bin'));
    const script = sessions.flatMap((block) => (block.page === page ? [block.code] : [])).join('\n');
    const checked = script.replace(
      /^(.+?) +# prints (.+)$/gm,
      'printed=$($1); diff <(echo "$printed") <(echo "$2") >&2',
    );
    const run = outputOf('bash', ['-euo', 'pipefail', '-c', `PATH="$PWD/bin:$PATH"\n${checked}`], folder);
    await expect(run).resolves.toBeTypeOf('string');
  }),
);

test('every npm script that a block runs exists', () => {
  const scriptsIn = (folder) => (existsSync(join(folder, 'package.json')) && readManifest(folder).scripts) || {};
  for (const { name, page, code } of blocks) {
    const scripts = Object.keys({ ...scriptsIn(ROOT), ...scriptsIn(join(ROOT, dirname(page))) });
    for (const [, script] of code.matchAll(/^npm run ([\w:-]+)/gm)) expect(scripts, name).toContain(script);
  }
});
