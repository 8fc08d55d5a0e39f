import { join } from 'node:path';
import { expect, test } from 'vitest';
import { RUNNERS } from '../engines/runners.ts';

test.for(RUNNERS)('on $name, a Secret cannot be mistaken for its bytes', async ({ name, leftOut, run }, { skip }) => {
  skip(Boolean(leftOut));
  expect(await run(join(import.meta.dirname, 'secret.program.js'))).toEqual({
    unrefused: [],
    cloned: false,
    spreadHasLength: false,
    proxied: [65, 32, true],
    destroyed: 'SECRET_DESTROYED',
    printed: [...Array(4).fill('[REDACTED]'), '{"derived":"[REDACTED]"}'],
    inspected: ['Node', 'Deno', 'Bun'].includes(name) ? '[REDACTED]' : null,
  });
});
