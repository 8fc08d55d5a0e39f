// A run on Hermes, bundled as React Native bundles an app.
import './hermes-globals.ts';
import tweetnacl from 'tweetnacl';
import * as noble from './noble.ts';
import { ROWS } from './rows/index.ts';
import { type Job, type Report, run } from './run.ts';

declare const HermesInternal: { getRuntimeProperties(): Record<string, string> };

export default function runOnBareHermes({ schedule, ...job }: Job): Promise<Report> {
  const engine = `Hermes ${HermesInternal.getRuntimeProperties()['OSS Release Version']}`;
  // Its only clock counts whole milliseconds, so a turn must be longer.
  const longTurns = { ...schedule, turnMs: 5 * schedule.turnMs };
  return run({ ...job, schedule: longTurns }, { engine, rows: ROWS, peers: { noble, tweetnacl } });
}
