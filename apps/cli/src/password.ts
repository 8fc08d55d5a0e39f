// A password from the terminal, a file or a variable: never from an argument, which other users can see.
import { openSync, writeSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { ReadStream } from 'node:tty';
import { wipe } from 'saltworks/core';
import { Failure, USAGE } from './failure.ts';
import { readSmallFile, readText } from './key-files.ts';

export interface PasswordOptions {
  password?: boolean;
  passwordFile?: string;
  passwordEnv?: string;
}

const WINDOWS = process.platform === 'win32';

/** Node puts U+FFFD in place of each byte that it cannot decode, so different passwords would become one. */
function wellDecoded(password: string, source: string): string {
  if (password.includes('\ufffd')) throw new Failure(`${source} is not UTF-8 text`);
  return password;
}

/** The terminal itself, since standard input may be carrying the data. */
function openTerminal(): number {
  try {
    return openSync(WINDOWS ? '\\\\.\\CONIN$' : '/dev/tty', 'r+');
  } catch {
    throw new Failure('there is no terminal to ask for the password: use --password-file or --password-env', USAGE);
  }
}

async function fromTerminal(confirm: boolean): Promise<string> {
  const terminal = openTerminal();
  const show = (text: string) => writeSync(WINDOWS ? process.stderr.fd : terminal, text);
  const input = new ReadStream(terminal);
  // With no output, lines can be edited but are not echoed.
  const editor = createInterface({ input, terminal: true, historySize: 0 });
  const lines = editor[Symbol.asyncIterator]();
  editor.on('SIGINT', () => {
    input.setRawMode(false);
    show('\n');
    process.kill(process.pid, 'SIGINT');
  });

  async function ask(prompt: string): Promise<string> {
    show(prompt);
    const { value = '' } = await lines.next();
    show('\n');
    return wellDecoded(value, 'what the terminal sent');
  }

  try {
    const password = await ask('Password: ');
    if (confirm && password && password !== (await ask('Password again: '))) throw new Failure('the passwords differ');
    return password;
  } finally {
    editor.close();
    input.destroy();
  }
}

// Neither the path nor the variable is named in a message: the password may have been given in its place.
async function fromFile(path: string): Promise<string> {
  const name = 'the password file';
  const content = await readSmallFile(path, name);
  try {
    const password = readText(content, name).replace(/\r?\n$|\r$/, '');
    if (/^\s|[\r\n]|\s$/.test(password)) {
      process.stderr.write(`warning: ${name} has extra lines or outer spaces, which count as part of the password\n`);
    }
    return password;
  } finally {
    wipe(content);
  }
}

function fromVariable(name: string): string {
  const password = process.env[name];
  if (typeof password !== 'string') throw new Failure('the variable that --password-env names is not set', USAGE);
  return wellDecoded(password, 'the variable that --password-env names');
}

export async function readPassword(options: PasswordOptions, { confirm }: { confirm: boolean }): Promise<string> {
  let password: string;
  if (options.passwordFile !== undefined) password = await fromFile(options.passwordFile);
  else if (options.passwordEnv !== undefined) password = fromVariable(options.passwordEnv);
  else password = await fromTerminal(confirm);
  if (password === '') throw new Failure('the password is empty');
  return password;
}
