#!/usr/bin/env node
import { checkPublicKey } from './key-kinds.ts';
import { convertStandardStreams, runTool } from './nacltools.ts';
import { standardOutput } from './output.ts';
import { terminalRefusal } from './printable.ts';
import { sealRecords } from './records.ts';

await runTool({
  name: 'crypto-box',
  description: "Encrypts standard input with the recipient's public key and your secret key.",
  example: 'bob.pub alice.key < letter.txt > letter.box',
  run(paths) {
    if (standardOutput().isTerminal) throw terminalRefusal();
    return convertStandardStreams(sealRecords, paths, checkPublicKey);
  },
});
