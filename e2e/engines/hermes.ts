import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { inTemporaryFolder } from '../../tools/testing/folders.ts';
import {
  E2E_FOLDER,
  inputExpression,
  MODULES_FOLDER,
  oncePerEntry,
  outputOf,
  readOutcome,
  wrapProgram,
} from './program.ts';

const BINARIES: Record<string, string> = { darwin: 'osx-bin/hermes', win32: 'win64-bin/hermes.exe' };
export const HERMES: string = join(
  MODULES_FOLDER,
  'hermes-engine-cli',
  BINARIES[process.platform] ?? 'linux64-bin/hermes',
);

const require = createRequire(import.meta.url);

export const bundleForHermes: (entry: string) => Promise<string> = oncePerEntry((entry) =>
  inTemporaryFolder(async (folder): Promise<string> => {
    const metro = require('metro');
    const main = join(folder, 'main.js');
    writeFileSync(main, `${wrapProgram(entry)}globalThis.runProgram = run;`);
    const config = metro.mergeConfig(await metro.loadConfig({ cwd: E2E_FOLDER }), {
      projectRoot: E2E_FOLDER,
      watchFolders: [dirname(E2E_FOLDER), dirname(entry), folder],
      maxWorkers: 1,
      reporter: { update() {} },
      resolver: {
        useWatchman: false,
        resolverMainFields: ['react-native', 'browser', 'main'],
        unstable_conditionNames: ['react-native'],
        nodeModulesPaths: [MODULES_FOLDER],
      },
      // With no Babel configuration of ours, this applies React Native's preset.
      transformer: { babelTransformerPath: require.resolve('@react-native/metro-babel-transformer') },
    });
    const { code } = await metro.runBuild(config, { entry: main, platform: 'android', dev: false, minify: false });
    return code;
  }),
);

/** Bundles the program `entry` as React Native does, and runs it on Hermes with no polyfills. */
export async function runOnHermes<Report>(entry: string, { input }: { input?: unknown } = {}): Promise<Report> {
  const script = `${await bundleForHermes(entry)}\nrunProgram(${inputExpression(input)}).then(print);`;
  return inTemporaryFolder(async (folder) => {
    writeFileSync(join(folder, 'main.js'), script);
    return readOutcome(await outputOf(HERMES, ['-w', '-O', 'main.js'], folder));
  });
}
