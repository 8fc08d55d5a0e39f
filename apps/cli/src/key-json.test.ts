import { test } from 'vitest';
import { expectCode } from '#testing';
import { parseKeyJson } from './key-json.ts';

test.each([
  ['{"key":"a","key":"b"}', /"key" twice/],
  ['{"key":"a","k\\u0065y" :"b"}', /"key" twice/],
  ['{"message":"Not Found"}', /unknown field "message"/],
  ['{"key":"a","__proto__":1}', /unknown field/],
  ['{"key":"a","key_id":12}', /"key_id" must be a string/],
  ['{"key":null}', /"key" must be a string/],
  ['{"key_id":"1"}', /no field "key"/],
  ['{"key":"a","title":{}}', /no list or object/],
  ['null', /must be an object/],
  ['{"key":"a"} {}', /malformed/],
])('refuses %s', (text, message) => expectCode(() => parseKeyJson(text), 'INVALID_ENCODING', message));
