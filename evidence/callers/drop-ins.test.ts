// The drop-ins take no Secrets, options or `out`, and their refusals are those of the libraries that they replace.
import * as sodium from '@saltworks/sodium';
import nacl from '@saltworks/tweetnacl';
import tweetnacl from 'tweetnacl';
import { describe, expect, test } from 'vitest';
import { libsodium, seededBytes } from '#testing';
import { withSeededRandomness } from '../../packages/compat/sodium/test/calls.ts';
import { SODIUM_CALLS, TWEETNACL_CALLS } from '../operations/drop-ins.ts';
import { bytesIn, comparable, mapBytes } from '../operations/index.ts';
import { exposed, HOMES, LOSSES } from './buffers.ts';

const DROP_INS = { sodium, nacl };
const ORIGINALS = { sodium: libsodium, nacl: tweetnacl };

// `lowlevel` checks no argument, in either library.
const CALLS = [...SODIUM_CALLS, ...TWEETNACL_CALLS].filter(
  ({ name, parameters }) => bytesIn(parameters).length > 0 && !name.includes('lowlevel'),
);

/** The words of a check. A crash further in has the engine's words. */
const REFUSAL =
  /must be readable|(invalid \w+|same|identical) length|invalid (usage|padding)|be decrypted|^(wrong|incorrect) /;

describe.each(CALLS)('$name', ({ name, parameters, call, drawsWords }) => {
  const callOn = (libraries, given) => withSeededRandomness(() => call(libraries, given), drawsWords);

  test('has the result and effects of the original wherever its bytes lie', () => {
    const plain = mapBytes(parameters, (bytes) => Uint8Array.from(bytes));
    const expected = comparable([callOn(ORIGINALS, plain), plain]);
    for (const [home, move] of Object.entries(HOMES)) {
      const given = mapBytes(parameters, move);
      const result = callOn(DROP_INS, given);
      expect(comparable([result, given]), home).toEqual(expected);
      for (const bytes of bytesIn(result)) expect(bytes.buffer.byteLength, home).toBe(bytes.length);
    }
  });

  test.each(['detached', 'shrunk out of bounds'])('refuses an array that is %s, but for wiping', (loss) => {
    for (const position of bytesIn(parameters).keys()) {
      const [given, lose] = exposed(parameters, position, LOSSES[loss]);
      lose();
      const outcome = expect(() => callOn(DROP_INS, given), `array ${position}`);
      if (name === 'sodium.memzero') outcome.not.toThrow();
      else outcome.toThrow(REFUSAL);
    }
  });
});

test.each(['crypto_secretbox', 'crypto_secretbox_open'])('nacl.lowlevel.%s works in place', (name) => {
  const [nonce, key] = [24, 32].map((length) => seededBytes(length, length));
  const padded = new Uint8Array(20_000).fill(7, 32);
  const sealed = new Uint8Array(padded.length);
  tweetnacl.lowlevel.crypto_secretbox(sealed, padded, padded.length, nonce, key);
  const [bytes, expected] = name.endsWith('open') ? [sealed, padded] : [padded, sealed];
  expect(nacl.lowlevel[name](bytes, bytes, bytes.length, nonce, key)).toBe(0);
  expect(comparable(bytes)).toBe(comparable(expected));
});
