// A whole run, on any host. The host's own entry point supplies the peers and says what the machine is.
import { core } from 'saltworks';
import { type CpuClock, measure, type Schedule } from './measure.ts';
import type { LoadedPeers } from './peers.ts';
import { type RowResult, summarize } from './ratios.ts';
import { type BackEnd, checkAgreement, type Row, timedCalls } from './row.ts';

export interface Host {
  engine: string;
  cpu: string;
}

export interface Report extends Host {
  backEnd: BackEnd;
  platform: core.PlatformDescription;
  schedule: Schedule;
  unavailable: LoadedPeers['unavailable'];
  rows: RowResult[];
}

export interface RunOptions extends LoadedPeers {
  host: Host;
  schedule: Schedule;
  cpuClock?: CpuClock;
  onRow?(name: string): void;
}

export async function run(rows: Row[], options: RunOptions): Promise<Report> {
  const { peers, unavailable, host, schedule, cpuClock, onRow } = options;
  const timed = [];
  for (const row of rows) {
    onRow?.(row.name);
    const contest = row.prepare(peers);
    checkAgreement(row.name, contest);
    timed.push({ row, times: await measure(timedCalls(contest), schedule, row.waits ? undefined : cpuClock) });
  }
  // Asked last, because a kernel that the host refuses to compile is found out only when it is first used.
  const platform = core.describePlatform();
  const backEnd = platform.wasm ? 'wasm' : 'portable';
  const results = timed.map(({ row, times }) => summarize(row, times, backEnd));
  return { ...host, backEnd, platform, schedule, unavailable, rows: results };
}
