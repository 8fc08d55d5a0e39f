import { expect, test } from 'vitest';
import { callsOf, outcomeOf } from '../../test/calls.ts';
import { DIFFERENCES } from '../../test/differences.ts';
import { original } from '../../test/parameters.ts';
import { SIGNATURES } from '../../test/signatures.ts';
import * as dropIn from '../index.ts';

const REFUSAL = /^(throws|returns \[?boolean false)/;
/** For these, false is an answer like any other. */
const QUESTIONS = /^(is_zero|crypto_pwhash_str_needs_rehash)$/;

function compare(name) {
  const signature = SIGNATURES[name];
  return callsOf(signature).map((call) => ({
    call: `${name}(${call.label})`,
    mustSucceed: call.mustSucceed,
    expected: outcomeOf(original, name, signature, call),
    actual: outcomeOf(dropIn, name, signature, call),
  }));
}

const isCovered = ({ call, mustSucceed, expected, actual }, { calls, outcome }) =>
  !mustSucceed && actual !== expected && calls.test(call) && outcome.test(actual);

test.each(Object.keys(SIGNATURES))('%s answers as the original does', (name) => {
  const results = compare(name);
  const refusal = QUESTIONS.test(name) ? /^throws/ : REFUSAL;
  expect(results.filter(({ mustSucceed, expected }) => mustSucceed && refusal.test(expected))).toEqual([]);
  const unexplained = results.filter(
    (result) => result.actual !== result.expected && !DIFFERENCES.some((difference) => isCovered(result, difference)),
  );
  expect(unexplained).toEqual([]);
});

test.each(DIFFERENCES)('differs on purpose: $reason', (difference) => {
  const isAffected = (name) =>
    callsOf(SIGNATURES[name]).some(({ label }) => difference.calls.test(`${name}(${label})`));
  const differs = (name) => compare(name).some((result) => isCovered(result, difference));
  expect(Object.keys(SIGNATURES).filter(isAffected).some(differs)).toBe(true);
});
