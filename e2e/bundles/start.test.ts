import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

test('a secretbox loads five files, since each costs Node about a millisecond', async () => {
  const { metafile } = await build({
    stdin: { contents: "import '@saltworks/secretbox';", resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    bundle: true,
    write: false,
    metafile: true,
    platform: 'node',
    ignoreAnnotations: true,
  });
  expect(Object.keys(metafile.inputs).filter((file) => file.includes('/dist/'))).toHaveLength(5);
});
