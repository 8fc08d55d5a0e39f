// The files that each hold one version's samples.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Formats, Sample } from './format.ts';

export const VERSIONS_FOLDER: string = join(import.meta.dirname, 'versions');

/** A field is written in hex, unless its name ends in `Text`. */
const encodingOf = (field: string) => (field.endsWith('Text') ? 'utf8' : 'hex');

function mapFields<From, To>(
  samples: Record<string, Record<string, From>>,
  change: (value: From, field: string) => To,
): Record<string, Record<string, To>> {
  const changed = (sample: Record<string, From>) =>
    Object.fromEntries(Object.entries(sample).map(([field, value]) => [field, change(value, field)]));
  return Object.fromEntries(Object.entries(samples).map(([name, sample]) => [name, changed(sample)]));
}

/** @throws `EEXIST` if `file` exists: what has been stored is never made again. */
export function writeVersion(file: string, formats: Formats): void {
  const samples = Object.fromEntries(Object.entries(formats).map(([name, { make }]) => [name, make()]));
  const written = mapFields(samples, (bytes, field) => Buffer.from(bytes).toString(encodingOf(field)));
  writeFileSync(file, `${JSON.stringify(written, null, 2)}\n`, { flag: 'wx' });
}

export function readVersions(): { version: string; name: string; sample: Sample }[] {
  return readdirSync(VERSIONS_FOLDER).flatMap((version) => {
    const written = JSON.parse(readFileSync(join(VERSIONS_FOLDER, version), 'utf8'));
    const samples = mapFields(written, (text: string, field) => new Uint8Array(Buffer.from(text, encodingOf(field))));
    return Object.entries(samples).map(([name, sample]) => ({ version, name, sample }));
  });
}
