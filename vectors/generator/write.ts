// Rewrites the files of `data/`. Usage: write [family...]
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DATA_FOLDER } from '../src/load.ts';
import { generateFiles } from './files.ts';

const families = process.argv.slice(2);
for (const [file, text] of await generateFiles(families.length > 0 ? families : undefined)) {
  writeFileSync(join(DATA_FOLDER, file), text);
}
