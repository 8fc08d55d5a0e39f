import { test } from 'vitest';
import { expectCode } from '#testing';
import { verify } from './index.ts';

test('refuses an overlong hash before decoding it', () => {
  const hash = `$argon2id$v=19$m=8,t=1,p=1$${'A'.repeat(24)}$${'A'.repeat(5000)}`;
  expectCode(() => verify(hash, 'password'), 'LIMIT_EXCEEDED', /4096 characters/);
});
