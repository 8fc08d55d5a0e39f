import { outputOf } from './program.ts';

/** The version that `binary` prints, or `undefined` if it cannot run here. */
export async function versionOf(binary: string | undefined): Promise<string | undefined> {
  const output = binary && (await outputOf(binary, ['--version']).catch(() => undefined));
  // Hermes names its LLVM first.
  return output?.replace(/.*release version/s, '').match(/\d+([.-]\d+)+/)?.[0];
}

/** Whether a missing engine is a failure. */
export const ALL_ENGINES_REQUIRED: boolean = Boolean(process.env.SALTWORKS_REQUIRE_ENGINES);

/** For `test.skipIf`: the engine cannot run here, and may be left out. */
export async function isLeftOut(binary: string | undefined): Promise<boolean> {
  return !ALL_ENGINES_REQUIRED && (await versionOf(binary)) === undefined;
}
