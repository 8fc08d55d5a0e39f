// A run in a page.
import libsodium from 'libsodium-wrappers-sumo';
import { ROWS } from './rows/index.ts';
import { type Job, type Report, run } from './run.ts';

export default async function runInPage(job: Job): Promise<Report> {
  await libsodium.ready;
  const engine = `Chromium ${/Chrome\/(\d+)/.exec(navigator.userAgent)?.[1]}`;
  return run(job, { engine, rows: ROWS, peers: { libsodium } });
}
