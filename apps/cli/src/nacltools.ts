// What the three crypto-box commands share: nacltools' arguments and exit codes.
import { Command } from 'commander';
import { sharedKey } from 'saltworks/box';
import { openSource } from './descriptors.ts';
import { runCommand } from './failure.ts';
import { readKeyFile, readSecretKey } from './key-files.ts';
import { parsePublicKey } from './key-formats.ts';
import { standardOutput } from './output.ts';
import { keyPlace, refuseAsOutput, refuseSharedInput, STANDARD_INPUT, STANDARD_OUTPUT } from './places.ts';
import type { Conversion } from './records.ts';

const EXIT = { usage: 100, failure: 111 };

const NOTES = `Exit codes: 100 usage, 111 any other failure.
The format of crypto-box cannot detect dropped, repeated or reordered records. "saltworks encrypt" can.`;

interface KeyPaths {
  publicKey: string;
  secretKey: string;
}

interface Tool {
  name: string;
  description: string;
  example: string;
  run(paths: KeyPaths): unknown;
}

export function runTool({ name, description, example, run }: Tool): Promise<void> {
  const command = new Command(name)
    .description(description)
    .argument('[publickeyfile]', 'default: $NACL_PUBLICKEY_FILE')
    .argument('[secretkeyfile]', 'default: $NACL_SECRETKEY_FILE')
    .addHelpText('after', `\nExample:\n  ${name} ${example}\n\n${NOTES}`)
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : EXIT.usage))
    .parse();
  const pathOf = (index: number, kind: string, variable: string): string =>
    (command.args[index] ?? process.env[variable]) ||
    command.error(`error: name the ${kind} key file, or set ${variable}; see ${name} --help`);
  const paths = {
    publicKey: pathOf(0, 'public', 'NACL_PUBLICKEY_FILE'),
    secretKey: pathOf(1, 'secret', 'NACL_SECRETKEY_FILE'),
  };
  return runCommand(
    () => run(paths),
    () => EXIT.failure,
  );
}

type CheckPeer = (publicKey: Uint8Array, path: string) => void;

async function readSharedKey(paths: KeyPaths, checkPeer?: CheckPeer): Promise<ReturnType<typeof sharedKey>> {
  const publicKey = await readKeyFile(paths.publicKey, parsePublicKey);
  const secretKey = await readSecretKey(paths.secretKey);
  try {
    checkPeer?.(publicKey, paths.publicKey);
    return sharedKey(publicKey, secretKey);
  } finally {
    secretKey.destroy();
  }
}

export async function convertStandardStreams(
  conversion: Conversion,
  paths: KeyPaths,
  checkPeer?: CheckPeer,
): Promise<void> {
  refuseAsOutput(STANDARD_OUTPUT, [STANDARD_INPUT], 'the input');
  refuseSharedInput([
    { place: STANDARD_INPUT, purpose: 'the data' },
    { place: keyPlace(paths.publicKey), purpose: 'the public key' },
    { place: keyPlace(paths.secretKey), purpose: 'the secret key' },
  ]);
  const { blocks } = openSource(STANDARD_INPUT, 'standard input');
  const key = await readSharedKey(paths, checkPeer);
  try {
    await standardOutput().fill(async (write) => {
      for await (const piece of conversion(blocks, key)) await write([piece]);
    });
  } finally {
    key.destroy();
  }
}
