import { expect, test } from 'vitest';
import { sourcesOfProver } from './remembered.ts';

test.each(['field25519/field.ts', 'aegis/generated/regions.ts'])('a remembered result depends on %s', (file) => {
  expect(sourcesOfProver().some((source) => source.replaceAll('\\', '/').endsWith(file))).toBe(true);
});
