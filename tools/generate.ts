// Runs each `name.build.ts` and writes what it exports to `generated/` beside it: a `kernel` as Wasm in every flavor,
// `source` as TypeScript. Usage: generate [text that the paths must contain]
// Start it with `--import binaryen` before `--import tsx`, which would spend 9 s transforming those 15 MB.
import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildKernel, type KernelDefinition } from '../packages/foundation/wasm-builder/src/index.ts';
import { libraries, ROOT, sourceFiles } from './workspace.ts';

interface Generator {
  kernel?: KernelDefinition;
  source?: string;
}

/** One character per byte, in ASCII, so that no tool's idea of the file's encoding can change it. */
function stringLiteral(bytes: Uint8Array): string {
  const hexEscape = (character: string) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`;
  return `'${Buffer.from(bytes)
    .toString('latin1')
    .replace(/[^ -~]|['\\]/g, hexEscape)}'`;
}

function kernelFiles(name: string, algorithm: string, kernel: KernelDefinition): Record<string, string | Uint8Array> {
  const bytes = buildKernel(kernel);
  const binary = `${algorithm}.wasm`;
  const none = 'export const wasm: undefined = undefined;\n';
  return {
    [binary]: bytes,
    [`${name}.ts`]: `export const wasm: string = ${stringLiteral(bytes)};\n`,
    // A Worker fails to start if it imports a module that workerd cannot compile.
    [`${name}.workerd.ts`]: kernel.wide ? none : `export { default as wasm } from './${binary}';\n`,
    [`${name}.portable.ts`]: none,
  };
}

async function generate(file: string): Promise<void> {
  const { kernel, source }: Generator = await import(pathToFileURL(file).href);
  const name = basename(file, '.build.ts');
  const algorithm = name === 'kernel' ? basename(dirname(file)) : name;
  if (!kernel && !source) throw new Error(`${file} must export a kernel or source`);
  const outputs = kernel ? kernelFiles(name, algorithm, kernel) : { [`${name}.ts`]: source ?? '' };

  const folder = join(dirname(file), 'generated');
  mkdirSync(folder, { recursive: true });
  for (const [output, content] of Object.entries(outputs)) writeFileSync(join(folder, output), content);
}

const [filter = ''] = process.argv.slice(2);
// An adapter's generator bundles the kernels, so it runs after theirs.
const isAdapter = ({ folder }: { folder: string }) => Number(folder.startsWith('packages/adapters/'));
// A kernel's generator imports the addresses of its regions, so those come first.
const isRegions = (file: string) => Number(file.endsWith('regions.build.ts'));
for (const { folder } of [...libraries()].sort((a, b) => isAdapter(a) - isAdapter(b))) {
  for (const file of sourceFiles(join(ROOT, folder)).sort((a, b) => isRegions(b) - isRegions(a))) {
    if (file.endsWith('.build.ts') && `${folder}/${file}`.includes(filter)) await generate(join(ROOT, folder, file));
  }
}
