import * as auth from '@saltworks/auth';
import { authenticatorOperations } from '../authenticator.ts';
import type { Operations } from '../operation.ts';

export const operations: Operations = {
  ...authenticatorOperations('crypto_auth', auth),
  ...authenticatorOperations('crypto_auth_hmacsha256', auth.hmacSha256),
  ...authenticatorOperations('crypto_auth_hmacsha512', auth.hmacSha512),
  ...authenticatorOperations('crypto_auth_hmacsha512256', auth.hmacSha512256),
};
