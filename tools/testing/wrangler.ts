import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

const OFFLINE = { WRANGLER_SEND_METRICS: 'false', WRANGLER_SEND_ERROR_REPORTS: 'false', WRANGLER_HIDE_BANNER: 'true' };

interface Deployment {
  /** The package that depends on Wrangler. */
  owner: string;
  cwd: string;
  args?: string[];
  /** The name that Wrangler gives to the bundle. */
  script: string;
}

/** Writes to `folder` what Wrangler would upload, and returns the options with which Miniflare serves it. */
export function deployTo(folder: string, { owner, cwd, args = [], script }: Deployment): object {
  execFileSync(join(owner, 'node_modules/.bin/wrangler'), ['deploy', ...args, '--dry-run', '--outdir', folder], {
    cwd,
    env: { ...process.env, ...OFFLINE, WRANGLER_LOG_PATH: folder },
    timeout: 60_000,
  });
  return {
    cf: false,
    host: '127.0.0.1',
    modules: true,
    modulesRoot: folder,
    modulesRules: [{ type: 'CompiledWasm', include: ['**/*.wasm'] }],
    scriptPath: join(folder, script),
  };
}
