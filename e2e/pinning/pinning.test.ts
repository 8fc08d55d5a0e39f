// Locked memory on Deno, Bun and Node, and the rest of the Deno and Bun adapters, on their real engines.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { createFolder, expectSameBytes, folderUntil, seededBytes } from '#testing';
import { ROOT } from '../../tools/workspace.ts';
import { ALL_ENGINES_REQUIRED } from '../engines/availability.ts';
import { BUN_RUN, DENO_RUN } from '../engines/host.ts';
import { E2E_FOLDER } from '../engines/program.ts';

const scratch = folderUntil(afterAll);

const PINNED = ['pinned', 'pinned', true];
const HEAP = ['heap', 'heap', true];
const onLinux = test.runIf(process.platform === 'linux');

/** The path of a Node that has `node:ffi`. `.ci/run` gives one. */
const NODE_WITH_FFI = process.env.SALTWORKS_NODE_WITH_FFI ?? (isBuiltin('node:ffi') ? process.execPath : undefined);
const isLeftOut = (route) => route === 'node:ffi' && !NODE_WITH_FFI && !ALL_ENGINES_REQUIRED;

const RUNNERS = {
  deno: (permissions = ['--allow-all']) => [...DENO_RUN, '--v8-flags=--expose-gc', ...permissions],
  bun: () => BUN_RUN,
  'node:ffi': (permissions = []) => [NODE_WITH_FFI, '--expose-gc', ...permissions],
  'sodium-native': () => [process.execPath, '--expose-gc'],
};

function spawn(route, scenario, { permissions, launcher = [], folder = scratch, env = {} } = {}) {
  const [command, ...args] = [
    ...launcher,
    ...RUNNERS[route](permissions),
    'pinning/scenarios.mjs',
    route,
    scenario,
    folder,
  ];
  expect(command, 'SALTWORKS_NODE_WITH_FFI').toBeDefined();
  const options = {
    cwd: E2E_FOLDER,
    env: { ...process.env, NO_COLOR: '1', ...env },
    encoding: 'utf8',
    timeout: 30_000,
  };
  const result = spawnSync(command, args, options);
  expect(result.status, result.error?.message ?? result.stderr).toBe(0);
  return result;
}
const output = (...args) =>
  spawn(...args)
    .stdout.trim()
    .split('\n');
const run = (...args) => JSON.parse(output(...args).at(-1));

/** Root's CAP_IPC_LOCK overrides the limit, so the child gives it up. */
const lockLimit = (bytes) => ({
  launcher: [
    ...(process.getuid() === 0 ? ['setpriv', '--bounding-set=-ipc_lock', '--inh-caps=-ipc_lock'] : []),
    ...['prlimit', `--memlock=${bytes}`],
  ],
});

describe.each([
  { route: 'deno', name: 'deno', keyBytes: 32 },
  { route: 'bun', name: 'bun', keyBytes: 32 },
  { route: 'node:ffi', name: 'node', keyBytes: 32 },
  // Each key has a page to itself.
  { route: 'sodium-native', name: 'node', keyBytes: 4096 },
])('locked memory through $route', ({ route, name, keyBytes }) => {
  const onLinux = test.runIf(process.platform === 'linux' && !isLeftOut(route));

  onLinux('locks nothing on import, then locks Secrets, keeps them out of dumps and reuses their memory', () => {
    // Of 1,024 keys.
    const kiB = keyBytes;
    expect(run(route, 'lock')).toEqual({
      imported: { name: 'default', locked: 0 },
      pinned: { locked: kiB, undumped: kiB },
      reused: kiB,
      protections: ['pinned'],
      name,
    });
  });

  onLinux('wipes dropped Secrets, but none that is alive or that a borrower still sees', () => {
    const expected = ['heap', 'pinned'].map((protection) => ({ protection, whole: true, wiped: true }));
    expect(run(route, 'dropped')).toEqual(expected);
  });

  onLinux('shows no neighbour through a buffer, and survives a stale view', () => {
    expect(run(route, 'views')).toEqual({ separate: true, wiped: true, zeroed: true, reused: true });
  });

  onLinux('uses the heap, and says so, where nothing may be locked', () => {
    expect(run(route, 'key', lockLimit(0))).toEqual(HEAP);
  });

  onLinux('uses the heap while the limit is reached, and pins again once there is room', () => {
    const expected = { pinned: 65536 / keyBytes, full: HEAP, freed: PINNED, oversized: 'heap' };
    expect(run(route, 'exhaust', lockLimit(65536))).toEqual(expected);
  });

  onLinux("pins from the umbrella's subpath", () => {
    expect(run(route, 'umbrella')).toEqual({ key: PINNED, locks: true });
  });
});

describe.runIf(process.platform === 'linux' && !isLeftOut('node:ffi'))('a Node that has node:ffi', () => {
  test('locks nothing and prints no warning unless asked to pin', () => {
    const { stdout, stderr } = spawn('node:ffi', 'notAsked');
    expect({ ...JSON.parse(stdout), stderr }).toEqual({ key: HEAP, locked: 0, stderr: '' });
  });

  test('pins from the CommonJS build', () => {
    expect(run('node:ffi', 'commonJs').key).toEqual(PINNED);
  });

  test.each([
    [['--no-experimental-ffi'], HEAP],
    [['--permission', '--allow-fs-read=*'], HEAP],
    [['--permission', '--allow-fs-read=*', '--allow-ffi'], PINNED],
  ])('under %j gives %j', (permissions, key) => {
    expect(run('node:ffi', 'key', { permissions })).toEqual(key);
  });
});

describe.each(['deno', 'bun'])('%s', (engine) => {
  onLinux('follows its options and refuses wrong ones', () => {
    expect(run(engine, 'options')).toEqual([
      ['pinned', 0, true],
      ['heap', 0, true],
      ['pinned', 0, false],
      ['heap', 5, true],
      'options.pin must be a boolean, got a string',
      'options must be among memory, pin, native, workers, got pinned',
    ]);
  });

  onLinux('pins from the CommonJS build', () => {
    expect(run(engine, 'commonJs')).toEqual({ exports: ['decryptFile', 'encryptFile', 'install'], key: PINNED });
  });

  test('prints a Secret as [REDACTED]', () => {
    const [logged, inspected] = output(engine, 'print');
    expect(logged).toBe('[REDACTED]');
    const forms = JSON.parse(inspected).map((text) => text.replace(/\s/g, ''));
    expect(forms).toEqual(['[[REDACTED]]', '[[REDACTED]]', '[REDACTED]', '[REDACTED]']);
  });

  test('encrypts and decrypts a file, and leaves nothing of one that was cut', () => {
    const folder = createFolder(scratch);
    const plain = seededBytes(200_000, engine);
    writeFileSync(join(folder, 'plain'), plain);
    writeFileSync(join(folder, 'key'), seededBytes(32, 'key'));
    const permissions = [`--allow-read=${folder}`, `--allow-write=${folder}`];
    expect(run(engine, 'files', { folder, permissions })).toBe('AUTHENTICATION_FAILED');
    expectSameBytes(new Uint8Array(readFileSync(join(folder, 'decrypted'))), plain);
    expect(readdirSync(folder).sort()).toEqual(['cut', 'decrypted', 'encrypted', 'key', 'plain']);
  });

  test("pipes through secretstream's Web Streams, errors included", () => {
    const expected = { roundTrips: [true, true, true, true], cut: 'TRUNCATED', wrongKey: 'AUTHENTICATION_FAILED' };
    expect(run(engine, 'streams')).toEqual(expected);
  });

  test("loads on Node, and declares none of its engine's types", () => {
    const require = createRequire(import.meta.url);
    expect(require(`@saltworks/${engine}`).install).toBeTypeOf('function');
    const declarations = readFileSync(join(ROOT, 'packages/adapters', engine, 'dist/index.d.ts'), 'utf8');
    expect(declarations.replace(/\/\*[\s\S]*?\*\//g, '')).not.toMatch(/Deno|Bun|bun:|node:/);
  });
});

describe("Deno's permissions", () => {
  /** Deno logs each permission that a program tries to use: on a terminal, one not granted would prompt. */
  function audited(permissions) {
    const log = join(createFolder(scratch), 'log');
    const key = run('deno', 'key', { permissions, env: { DENO_AUDIT_PERMISSIONS: log } });
    const tried = readFileSync(log, 'utf8').matchAll(/"permission":"(\w+)"/g);
    return { key, tried: [...new Set([...tried].map(([, name]) => name))] };
  }

  test('works with none, and asks for none', () => {
    expect(audited([])).toEqual({ key: HEAP, tried: [] });
  });

  test('does not try FFI that is granted only in part', () => {
    expect(audited(['--allow-ffi', `--deny-ffi=${scratch}`])).toEqual({ key: HEAP, tried: [] });
  });

  onLinux('pins with FFI alone', () => {
    expect(audited(['--allow-ffi'])).toEqual({ key: PINNED, tried: ['ffi'] });
  });

  onLinux('moves to the heap when FFI is revoked', () => {
    expect(run('deno', 'revoke', { permissions: ['--allow-ffi'] })).toEqual([PINNED, HEAP]);
  });
});
