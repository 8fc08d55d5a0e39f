// Each side makes every format for the other, which must accept it, and refuse it with one byte changed.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { core, encoding } from 'saltworks';
import { beforeAll, describe, expect, test } from 'vitest';
import { withBitFlipped } from '#testing';
import { INTERPRETERS, isLanguageLeftOut } from '../engines/availability.ts';
import { FORMATS, PEER_KEYS } from './formats.ts';

const PEERS = [
  { name: 'PHP', language: 'php', program: 'peer.php', lacks: /Argon2i key/ },
  { name: 'PyNaCl', language: 'python', program: 'peer.py', lacks: /XChaCha20/ },
];

/** As it is, then changed near its end: in a password hash, that is the digest. */
const candidatesOf = (made) => [made, withBitFlipped(made, 8 * Math.max(0, made.length - 5))];

function ask({ language, program }, requests) {
  const toHex = (_, value) => (value instanceof Uint8Array ? encoding.toHex(value) : value);
  const input = JSON.stringify({ keys: PEER_KEYS, requests }, toHex);
  const output = execFileSync(INTERPRETERS[language].command, [join(import.meta.dirname, program)], {
    input,
    maxBuffer: 2 ** 26,
  });
  return JSON.parse(output.toString()).map((answer, index) => ({ ...requests[index], ...answer }));
}

function verdictOf(format, made, message) {
  try {
    return FORMATS[format].accepts(made, message);
  } catch (error) {
    if (error instanceof core.SaltworksError && error.code === 'AUTHENTICATION_FAILED') return false;
    throw error;
  }
}

for (const peer of PEERS) {
  describe.skipIf(await isLanguageLeftOut(peer.language))(peer.name, () => {
    const formats = Object.keys(FORMATS).filter((format) => !peer.lacks.test(format));
    let exchanges = [];
    beforeAll(() => {
      const requests = formats.flatMap((format) => {
        const { messages, make } = FORMATS[format];
        return messages.map((message) => ({ format, message, candidates: candidatesOf(make(message)) }));
      });
      exchanges = ask(peer, requests);
    });

    function expectVerdicts(format, verdictsOf) {
      const verdicts = exchanges.filter((exchange) => exchange.format === format).map(verdictsOf);
      expect(verdicts).toEqual(FORMATS[format].messages.map(() => [true, false]));
    }

    test.each(formats)('accepts our %s, unless it is changed', (format) =>
      expectVerdicts(format, ({ verdicts }) => verdicts),
    );

    test.each(formats)('has its %s accepted, unless it is changed', (format) =>
      expectVerdicts(format, ({ made, message }) =>
        candidatesOf(encoding.fromHex(made)).map((candidate) => verdictOf(format, candidate, message)),
      ),
    );
  });
}
