// Each PHP and Python block defines `encrypt` and `decrypt`. A line added here decrypts one argument and answers it.
import { encoding, secretbox } from 'saltworks';
import { describe, expect, test } from 'vitest';
import { inTemporaryFolder, seededBytes, withBitFlipped, writeFiles } from '#testing';
import { INTERPRETERS, isLanguageLeftOut } from '../engines/availability.ts';
import { outputOf } from '../engines/program.ts';
import { blocksOf, PAGES } from './pages.ts';

const ANSWERS = {
  php: '$key = hex2bin($argv[1]); echo encrypt("re: " . decrypt($argv[2], $key), $key);',
  python: 'import sys; key = bytes.fromhex(sys.argv[1]); print(encrypt(b"re: " + decrypt(sys.argv[2], key), key))',
};
const key = seededBytes(32, 'key');

for (const { name, language, code } of PAGES.flatMap(blocksOf).filter(({ language }) => language in ANSWERS)) {
  const { command } = INTERPRETERS[language];
  const ask = (encrypted) =>
    inTemporaryFolder((folder) => {
      writeFiles(folder, { example: `${code}\n${ANSWERS[language]}\n` });
      return outputOf(command, ['example', encoding.toHex(key), encoding.toBase64(encrypted)], folder);
    });

  describe.skipIf(await isLanguageLeftOut(language))(name, () => {
    test('opens what Saltworks encrypts, and the reverse', async () => {
      const reply = encoding.fromBase64((await ask(secretbox.encrypt('salt 🧂', key))).trim());
      expect(encoding.decodeUtf8(secretbox.decrypt(reply, key))).toBe('re: salt 🧂');
    });

    test('refuses a changed message', () =>
      expect(ask(withBitFlipped(secretbox.encrypt('salt', key), 330))).rejects.toThrow(/Command failed/));
  });
}
