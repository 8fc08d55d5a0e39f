import { scryptSync } from 'node:crypto';
import { getEventListeners } from 'node:events';
import { setPlatform } from '@saltworks/core';
import * as pwhash from '@saltworks/pwhash';
import * as scrypt from '@saltworks/pwhash/scrypt';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { collectGarbage, libsodium, seededBytes } from '#testing';

// Real workers, which the tests can see, kill and keep from starting.
const host = vi.hoisted(() => ({ workers: [], orders: [], program: undefined }));
vi.mock('node:worker_threads', async (original) => {
  const threads = await original();
  class Worker extends threads.Worker {
    constructor(program, options) {
      super(host.program?.(program) ?? program, options);
      host.workers.push(this);
    }
    ref() {
      this.holdsProcess = true;
      super.ref();
    }
    unref() {
      this.holdsProcess = false;
      super.unref();
    }
    postMessage(order) {
      host.orders.push(order);
      super.postMessage(order);
    }
  }
  return { ...threads, Worker };
});

const salt = seededBytes(16, 'salt');
const CHEAP = { opsLimit: 2, memLimit: 65536 };
const ENDLESS = { opsLimit: 2 ** 31, memLimit: 1 << 20 };
const expected = (password) => libsodium.crypto_pwhash(32, password, salt, CHEAP.opsLimit, CHEAP.memLimit, 2);
const derive = async (password, options) =>
  (await pwhash.deriveKeyAsync(password, salt, { ...CHEAP, ...options })).expose();
const sharedSecrets = () => host.orders.flatMap(({ task, out }) => [...task.password, ...out]).filter(Boolean);

let install: (options?: object) => void;
beforeEach(async () => {
  Object.assign(host, { workers: [], orders: [], program: undefined });
  vi.resetModules();
  ({ install } = await import('../install.ts'));
  install({ workers: 2, native: false });
});
afterEach(async () => {
  await Promise.all(host.workers.map((worker) => worker.terminate()));
  setPlatform({ name: 'default' });
});

test('starts on first use, runs no more than its size at once, and wipes what it shared', async () => {
  pwhash.deriveKey('synchronous', salt, CHEAP);
  expect(host.workers).toHaveLength(0);
  const passwords = ['', 'a', 'b', 'c', 'd', 'e'];
  const keys = Promise.all(passwords.map((password) => derive(password)));
  expect(host.orders).toHaveLength(2);
  expect(sharedSecrets()).toEqual([97]);
  expect(await keys).toEqual(passwords.map(expected));
  expect([host.workers.length, host.orders.length]).toEqual([2, 6]);
  expect(sharedSecrets()).toEqual([]);
});

test('a worker holds the process only while it has a hash', async () => {
  for (const password of ['first', 'second']) {
    const key = derive(password);
    expect(host.workers[0].holdsProcess).toBe(true);
    await key;
    expect(host.workers[0].holdsProcess).toBe(false);
  }
});

test('runs scrypt and the hash strings', async () => {
  const costs = { N: 64, r: 2, p: 3 };
  const key = await scrypt.deriveKeyRawAsync('password', salt, costs);
  expect(key.expose()).toEqual(new Uint8Array(scryptSync('password', salt, 32, costs)));
  const stored = await pwhash.hashAsync('password', CHEAP);
  expect(libsodium.crypto_pwhash_str_verify(stored, 'password')).toBe(true);
  expect([await pwhash.verifyAsync(stored, 'password'), await pwhash.verifyAsync(stored, 'x')]).toEqual([true, false]);
  const scrypted = await scrypt.hashAsync('password', { opsLimit: 32768, memLimit: 1 << 24 });
  expect(await scrypt.verifyAsync(scrypted, 'password')).toBe(true);
  expect(host.orders).toHaveLength(6);
});

test('carries lanes, a secret and associated data: RFC 9106, section 5.1', async () => {
  const repeated = (length, byte) => new Uint8Array(length).fill(byte);
  const extras = { secret: repeated(8, 3), associatedData: repeated(12, 4) };
  const options = { algorithm: 'argon2d', passes: 3, kibibytes: 32, lanes: 4, ...extras };
  const key = await pwhash.deriveKeyRawAsync(repeated(32, 1), repeated(16, 2), options);
  expect(libsodium.to_hex(key.expose())).toBe('512b391b6f1162975371d30919734294f868e3be3984f3c1a13a4db9fabe4acb');
  expect(host.orders[0].task.parameters.secret).toEqual(new Uint8Array(8));
});

test("carries version 16, in a hash from npm's argon2", async () => {
  const stored = '$argon2id$v=16$m=1024,t=2,p=2$x+i2xnAiTiIQdyxWxo5bSQ$5jVxWtN87RcFgI9DgkGoSY4lUnvxNDJduGvrBfB7sEc';
  expect(await pwhash.verifyAsync(stored, 'password')).toBe(true);
  expect(host.orders).toHaveLength(1);
});

test('has read a password by the time the call returns, even one that must wait', async () => {
  const password = Uint8Array.of(1, 2, 3);
  const keys = Promise.all([derive(password), derive(password), derive(password)]);
  password.fill(9);
  expect(await keys).toEqual(Array(3).fill(expected(Uint8Array.of(1, 2, 3))));
});

test('an abort ends the running and the waiting, wipes, and frees the workers', async () => {
  const controller = new AbortController();
  const onProgress = (fraction) => fraction > 0 && controller.abort('enough');
  const calls = [1, 2, 3].map(() => derive('password', { ...ENDLESS, signal: controller.signal, onProgress }));
  expect((await Promise.allSettled(calls)).map(({ reason }) => reason)).toEqual(Array(3).fill('enough'));
  expect(sharedSecrets()).toEqual([]);
  expect(await derive('next')).toEqual(expected('next'));
  expect([host.workers.length, host.orders.length]).toEqual([2, 3]);
});

test('a waiting call is aborted without waiting for its turn', async () => {
  install({ workers: 1 });
  const [first, second] = [new AbortController(), new AbortController()];
  const running = derive('a', { ...ENDLESS, signal: first.signal });
  const waiting = derive('b', { signal: second.signal });
  second.abort('second');
  await expect(waiting).rejects.toBe('second');
  first.abort('first');
  await expect(running).rejects.toBe('first');
});

test.each([
  ['one death on a new worker', 1, 2],
  ['every death on the calling thread', Infinity, 2],
])('finishes a hash after %s', async (_, deaths, workers) => {
  // It says that it is ready, reports some progress and exits.
  const dying = `const port = require('node:worker_threads').parentPort;
    port.on('message', () => { port.postMessage(0.9); process.exit(1); }).postMessage('ready');`;
  host.program = (program) => (host.workers.length < deaths ? dying : program);
  const fractions = [];
  expect(await derive('password', { onProgress: (done) => fractions.push(done) })).toEqual(expected('password'));
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect(fractions.at(-1)).toBe(1);
  expect(host.workers).toHaveLength(workers);
  expect(sharedSecrets()).toEqual([]);
});

test('replaces a worker that died while idle', async () => {
  await derive('first');
  await host.workers[0].terminate();
  expect(await derive('second')).toEqual(expected('second'));
  expect([host.workers.length, host.orders.length]).toEqual([2, 2]);
});

test.each([
  ['is refused', () => JSON.parse('refused')],
  ['fails as it loads', () => 'throw new Error("broken")'],
])('uses slices, and stops trying, if a worker %s', async (_, program) => {
  host.program = vi.fn(program);
  const passwords = ['a', 'b', 'c'];
  expect(await Promise.all(passwords.map((password) => derive(password)))).toEqual(passwords.map(expected));
  host.program.mockClear();
  expect(await derive('d')).toEqual(expected('d'));
  expect(host.program).not.toHaveBeenCalled();
});

test.each([
  ['is refused', () => JSON.parse('refused')],
  ['fails as it loads', () => 'throw new Error("out of files")'],
])('returns to its full size some time after a worker %s', async (_, program) => {
  host.program = program;
  await derive('during the shortage');
  Object.assign(host, { program: undefined, orders: [] });
  const clock = vi.spyOn(performance, 'now').mockReturnValue(performance.now() + 5000);
  const keys = Promise.all(['a', 'b', 'c'].map((password) => derive(password)));
  clock.mockRestore();
  expect(host.orders).toHaveLength(2);
  expect(await keys).toEqual(['a', 'b', 'c'].map(expected));
});

test('one call at a time stays on one worker, so that the others can end', async () => {
  await Promise.all([derive('a'), derive('b')]);
  const posts = host.workers.map((worker) => vi.spyOn(worker, 'postMessage'));
  for (const password of ['c', 'd']) await derive(password);
  expect(posts.map(({ mock }) => mock.calls.length).toSorted()).toEqual([0, 2]);
});

test('gives waiting calls their turns in order', async () => {
  install({ workers: 1 });
  const finished = [];
  await Promise.all([...'abcd'].map((password) => derive(password).then(() => finished.push(password))));
  expect(finished).toEqual([...'abcd']);
});

test('has read a pepper too by the time the call returns, even one that must wait', async () => {
  install({ workers: 1 });
  const [password, secret] = ['hunter2', 'pepper'].map((text) => Buffer.from(text));
  // The example in the PHC string format's specification.
  const stored = '$argon2id$v=19$m=65536,t=2,p=1$gZiV/M1gPc22ElAH/Jh1Hw$CWOrkoo7oJBQ/iyh7uJ0LO2aLEfrHwTWllSAxT0zRno';
  const [, verdict] = [derive('first'), pwhash.verifyAsync(stored, password, { secret })];
  password.fill(0);
  secret.fill(0);
  expect(await verdict).toBe(true);
});

test('throws the usual error where the memory cannot be had', async () => {
  await expect(derive('password', { memLimit: 2 ** 33 })).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' });
});

test('starts none with workers: 0, and refuses what is no count', async () => {
  install({ workers: 0 });
  expect(await derive('password')).toEqual(expected('password'));
  expect(host.workers).toHaveLength(0);
  for (const workers of [-1, 1.5, '2', true, 257]) expect(() => install({ workers })).toThrow(/workers must be/);
});

/** Runs four hashes, and counts how many were under way at once on the calling thread. */
async function mostAtOnce() {
  const running = new Set();
  let most = 0;
  const track = (call) => (fraction) => {
    if (fraction > 0) most = Math.max(most, running.add(call).size);
    if (fraction === 1) running.delete(call);
  };
  // A clock that races makes every step a slice.
  let now = 0;
  const clock = vi.spyOn(Date, 'now').mockImplementation(() => (now += 100));
  await Promise.all([1, 2, 3, 4].map((call) => derive('a', { memLimit: 1 << 20, onProgress: track(call) })));
  clock.mockRestore();
  return most;
}

const replying = (reply) =>
  `const port = require('node:worker_threads').parentPort; port.on('message', () => ${reply}).postMessage('ready');`;

test.each([
  ['is refused', () => JSON.parse('refused')],
  ['fails as it loads', () => 'throw new Error("broken")'],
  ['dies', () => replying('process.exit(1)')],
  ['declines', () => replying('port.postMessage(false)')],
])('keeps its bound if every worker %s', async (_, program) => {
  install({ workers: 1 });
  host.program = program;
  expect(await mostAtOnce()).toBe(1);
});

test('after one failed start, gives the next hash to a worker', async () => {
  install({ workers: 1 });
  host.program = (program) => (host.workers.length === 0 ? 'throw new Error("broken")' : program);
  expect(await mostAtOnce()).toBe(1);
  // One order went to the worker that failed.
  expect([host.workers.length, host.orders.length]).toEqual([2, 4]);
});

test('a hash that is aborted in slices gives up its place', async () => {
  host.program = () => JSON.parse('refused');
  const controller = new AbortController();
  const [endless, next] = [derive('a', { ...ENDLESS, signal: controller.signal }), derive('b')];
  controller.abort('enough');
  await expect(endless).rejects.toBe('enough');
  expect(await next).toEqual(expected('b'));
});

test('calls share one listener on a signal, and leave none however they end', async () => {
  const controller = new AbortController();
  const signal = AbortSignal.any([controller.signal]);
  const listeners = () => getEventListeners(signal, 'abort').length;
  const calls = [...'abc'].map((password) => derive(password, { signal }));
  expect(listeners()).toBe(1);
  await Promise.all(calls);
  expect(listeners()).toBe(0);
  const endless = derive('d', { ...ENDLESS, signal });
  controller.abort('enough');
  await expect(endless).rejects.toBe('enough');
  expect(listeners()).toBe(0);
});

test('a finished call leaves its password, callback and key to the collector, though its signal lives', async () => {
  const { signal } = new AbortController();
  async function call() {
    const [password, onProgress] = [Uint8Array.of(1), () => {}];
    const key = await pwhash.deriveKeyAsync(password, salt, { ...CHEAP, signal, onProgress });
    return [password, onProgress, key, key.use((bytes) => bytes)].map((held) => new WeakRef(held));
  }
  const references = await call();
  await new Promise(setImmediate);
  collectGarbage();
  expect([signal.aborted, ...references.filter((reference) => reference.deref())]).toEqual([false]);
});
