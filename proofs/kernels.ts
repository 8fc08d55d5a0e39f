// Finds the kernels that ship, and the claims about them.
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Claim } from './claim.ts';

export const PROOFS: string = fileURLToPath(new URL('.', import.meta.url));
const GENERATED_UNDER = ['core', 'primitives'].map((name) => join(PROOFS, '../packages/foundation', name, 'src'));

export function filesUnder(folder: string, pattern: RegExp): string[] {
  const found = readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : filesUnder(path, pattern);
    return pattern.test(entry.name) ? [path] : [];
  });
  return found.sort();
}

/** The build copies these bytes, unchanged, into every package. */
export const shippedFiles = (): string[] => GENERATED_UNDER.flatMap((folder) => filesUnder(folder, /\.wasm$/));

/** `x25519.wasm` and `x25519-HYXDBZ3N.wasm` both claim to be `x25519`; `x25519-wide.wasm` is another kernel. */
export function kernelOf(file: string, kernels: readonly string[]): string | undefined {
  const name = basename(file, '.wasm');
  return [name, name.replace(/-[^-]+$/, '')].find((candidate) => kernels.includes(candidate));
}

/** Each `*.claims.ts` exports `claims`. */
export async function loadClaims(): Promise<Claim[]> {
  const files = filesUnder(join(PROOFS, 'claims'), /\.claims\.ts$/);
  const modules: { claims: Claim[] }[] = await Promise.all(files.map((file) => import(pathToFileURL(file).href)));
  return modules.flatMap(({ claims }) => claims);
}
