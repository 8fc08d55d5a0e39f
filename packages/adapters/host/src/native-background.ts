// The host's asynchronous Argon2 and scrypt. They tell no progress and cannot be stopped: a cancelled result is wiped.
import type { Background, PasswordTask, TaskListener } from '@saltworks/core';
import type { HostCallback, HostCrypto } from './host-crypto.ts';
import { prefixOf } from './native-probes.ts';
import { MAX_NATIVE_BYTES } from './native-thresholds.ts';

/** The first six bytes of each {@link sample}'s result, from RFC 9106, section 5, and for scrypt from OpenSSL. */
const ANSWERS = { argon2d: 0x512b391b6f11, argon2i: 0xc814d9d1dc7f, argon2id: 0x0d640df58d78, scrypt: 0x2521a480886a };
const SAMPLE_RESULT_BYTES = 32;

type Name = keyof typeof ANSWERS;

function sample(name: Name): PasswordTask {
  const repeated = (length: number, byte: number) => new Uint8Array(length).fill(byte);
  const inputs = { password: repeated(32, 1), salt: repeated(16, 2) };
  if (name === 'scrypt') return { kind: name, ...inputs, parameters: { N: 16, r: 2, p: 3 } };
  const costs = { passes: 3, kibibytes: 32, lanes: 4 };
  const parameters = { algorithm: name, ...costs, secret: repeated(8, 3), associatedData: repeated(12, 4) };
  return { kind: 'argon2', ...inputs, parameters };
}

/** Node has no version 16, and would ignore the request for it. */
function suitsHost({ kind, password, parameters }: PasswordTask): boolean {
  if (password.length === 0) return false;
  if (kind === 'scrypt') return 128 * parameters.r * Math.max(parameters.N, parameters.p) <= MAX_NATIVE_BYTES;
  return parameters.version !== 16 && parameters.kibibytes * 1024 <= MAX_NATIVE_BYTES;
}

function callHost(host: Required<HostCrypto>, task: PasswordTask, length: number, callback: HostCallback): void {
  const { kind, password, salt, parameters } = task;
  if (kind === 'scrypt') {
    host.scrypt(password, salt, length, { ...parameters, maxmem: 2 ** 31 - 1 }, callback);
    return;
  }
  const { algorithm, passes, kibibytes, lanes, secret, associatedData } = parameters;
  const costs = { passes, memory: kibibytes, parallelism: lanes };
  const extras = { ...(secret?.length && { secret }), ...(associatedData?.length && { associatedData }) };
  host.argon2(algorithm, { message: password, nonce: salt, tagLength: length, ...costs, ...extras }, callback);
}

/** Resolves to undefined if the host lacks the function, fails, or gives anything but `length` bytes. */
function compute(host: HostCrypto, task: PasswordTask, length: number): Promise<Uint8Array | undefined> {
  return new Promise<Uint8Array | undefined>((resolve) =>
    callHost(host as Required<HostCrypto>, task, length, (error, result) =>
      resolve(!error && ArrayBuffer.isView(result) && result.length === length ? result : undefined),
    ),
  ).catch(() => undefined);
}

interface Job {
  readonly out: Uint8Array;
  readonly task: PasswordTask;
  readonly listener: TaskListener;
}

/** Runs one hash at a time, on the host or in slices, which bounds the memory. Each algorithm must first give a known answer. */
export function backgroundFrom(host: HostCrypto): Background {
  const works: { [Key in Name]?: boolean } = {};
  /** The job that runs stays here until it ends or is cancelled. */
  const jobs = new Set<Job>();
  let working = false;

  async function passesSelfTest(task: PasswordTask): Promise<boolean> {
    const name = task.kind === 'scrypt' ? task.kind : task.parameters.algorithm;
    if (works[name] === undefined) {
      const result = await compute(host, sample(name), SAMPLE_RESULT_BYTES);
      works[name] = result !== undefined && prefixOf(result) === ANSWERS[name];
    }
    return works[name];
  }

  async function run(job: Job): Promise<void> {
    const { out, task, listener } = job;
    const usable = suitsHost(task) && (await passesSelfTest(task));
    const result = usable && jobs.has(job) ? await compute(host, task, out.length) : undefined;
    const wanted = jobs.delete(job);
    if (result && wanted) out.set(result);
    result?.fill(0);
    if (!wanted) return;
    listener.end(result !== undefined);
    if (!result) await listener.finished;
  }

  async function work(): Promise<void> {
    working = true;
    try {
      while (jobs.size > 0) await run(jobs.values().next().value as Job);
    } finally {
      working = false;
    }
  }

  return {
    start(out, task, listener) {
      const job = { out, task, listener };
      jobs.add(job);
      if (!working) void work();
      return () => void jobs.delete(job);
    },
  };
}
