#!/usr/bin/env node
import { Command } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { addEncryptCommands } from './encrypt.ts';
import { runCommand, USAGE } from './failure.ts';
import { addKeygenCommand } from './keygen.ts';
import { addPublicKeyCommand } from './public-key.ts';
import { addSealCommands } from './seal.ts';
import { hideUnknownValue } from './unknown-option.ts';

const EXAMPLE = `
Example:
  saltworks keygen --format age me.key
  saltworks encrypt --to me.key.pub notes.txt -o notes.age
  saltworks decrypt --key me.key notes.age`;

const program = new Command('saltworks')
  .description("Encrypts files in the age format or its own, and makes keys and libsodium's sealed boxes.")
  .version(manifest.version)
  .enablePositionalOptions()
  .addHelpText('after', EXAMPLE)
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : USAGE));

addKeygenCommand(program);
addPublicKeyCommand(program);
addEncryptCommands(program);
for (const command of [program, ...program.commands]) hideUnknownValue(command);
addSealCommands(program);

await runCommand(() => program.parseAsync());
// After a failure, input that nobody will read may still be open.
process.stderr.write('', () => process.exit());
