import { poly1305 } from '@saltworks/auth';
import { authenticatorOperations } from '../authenticator.ts';
import type { Operations } from '../operation.ts';

export const operations: Operations = authenticatorOperations('crypto_onetimeauth', poly1305);
