// Rewrites `api/` from the built packages.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { API_FOLDER, apiReports } from './api-report.ts';

const reports = apiReports();
rmSync(API_FOLDER, { recursive: true, force: true });
mkdirSync(API_FOLDER);
for (const [file, text] of reports) writeFileSync(join(API_FOLDER, file), text);
