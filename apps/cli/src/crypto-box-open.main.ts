#!/usr/bin/env node
import { convertStandardStreams, runTool } from './nacltools.ts';
import { openRecords } from './records.ts';

await runTool({
  name: 'crypto-box-open',
  description: "Decrypts what crypto-box wrote, with the sender's public key and your secret key.",
  example: 'alice.pub bob.key < letter.box > letter.txt',
  run: (paths) => convertStandardStreams(openRecords, paths),
});
