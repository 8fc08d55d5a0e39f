// Stores a new sample of every format. Usage: tsx --conditions=saltworks-source evidence/stored/write.ts v2
import { join } from 'node:path';
import { FORMATS } from './formats.ts';
import { VERSIONS_FOLDER, writeVersion } from './versions.ts';

const [version = ''] = process.argv.slice(2);
if (!/^v\d+$/.test(version)) throw new Error('name a new version, such as v2');
writeVersion(join(VERSIONS_FOLDER, `${version}.json`), FORMATS);
