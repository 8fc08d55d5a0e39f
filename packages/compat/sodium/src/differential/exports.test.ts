import { describe, expect, test } from 'vitest';
import { NOT_OFFERED } from '../../test/differences.ts';
import { original } from '../../test/parameters.ts';
import { SIGNATURES } from '../../test/signatures.ts';
import * as namespace from '../index.ts';

const names = Object.keys(original).filter((name) => !NOT_OFFERED.includes(name));
const functions = names.filter((name) => typeof original[name] === 'function');
const constants = names.filter((name) => name !== 'ready' && !functions.includes(name));

describe.each([
  ['the namespace', namespace],
  ['the default export', namespace.default],
])('%s', (_, dropIn) => {
  test('has every function of the original', () => {
    expect(functions.filter((name) => typeof dropIn[name] !== 'function')).toEqual([]);
  });

  test('has every constant of the original, with its value', () => {
    const valuesIn = (library) => Object.fromEntries(constants.map((name) => [name, library[name]]));
    expect(valuesIn(dropIn)).toEqual(valuesIn(original));
  });

  test('becomes ready', async () => {
    await expect(dropIn.ready).resolves.toBe(await original.ready);
  });
});

test('every function of the original is compared, call by call', () => {
  expect(functions).toHaveLength(260);
  expect(Object.keys(SIGNATURES).sort()).toEqual([...functions].sort());
});
