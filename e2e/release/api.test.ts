import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { API_FOLDER, apiReports } from '../../tools/api-report.ts';

const ADVICE = 'The public API has changed. If that is meant, run "npm run api" and add a changeset';
const reports = apiReports();

test('api/ has one report for each public package', () => {
  expect([...reports.keys()].sort(), ADVICE).toEqual(readdirSync(API_FOLDER).sort());
});

test.each([...reports])('api/%s is what the built package declares', (file, report) => {
  expect(report, ADVICE).toBe(readFileSync(join(API_FOLDER, file), 'utf8'));
});
