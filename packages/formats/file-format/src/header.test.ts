import { expect, test } from 'vitest';
import { readHeader } from './index.ts';

function reading(hex) {
  const bytes = Buffer.from(hex.replaceAll(' ', ''), 'hex');
  let at = 0;
  return readHeader(async (length) => {
    at += length;
    return bytes.subarray(at - length, at);
  });
}

const MAGIC = Buffer.from('SALTWRKS').toString('hex');
const PASSWORD = `${MAGIC} 01 03 00010000 00000003 00040000 ${'ab'.repeat(16)}`;

test('reads a header and nothing after it', async () => {
  const header = await reading(`${PASSWORD} ffff`);
  expect(header).toMatchObject({ mode: 'password', chunkSize: 65536, passes: 3, kibibytes: 262144 });
  expect(Buffer.from(header.bytes).toString('hex')).toBe(PASSWORD.replaceAll(' ', ''));
});

test.each([
  ['', 'INVALID_ENCODING', /it is empty/],
  ['00'.repeat(20), 'INVALID_ENCODING', /not a Saltworks file/],
  [`${MAGIC} 02 01 00010000`, 'INVALID_ENCODING', /version 2/],
  [`${MAGIC} 01 00 00010000`, 'INVALID_ENCODING', /mode 0/],
  [`${MAGIC} 01 01 00000000`, 'INVALID_ENCODING', /chunk size/],
  [`${MAGIC} 01 01 00800001`, 'LIMIT_EXCEEDED', /chunk size/],
  [`${MAGIC} 01 02 00010000 ffffffff`, 'LIMIT_EXCEEDED', /recipients/],
  [`${MAGIC} 01 03 00010000 00000011`, 'LIMIT_EXCEEDED', /passes/],
  [`${MAGIC} 01 03 00010000 00000001 00100001`, 'LIMIT_EXCEEDED', /memory/],
  [MAGIC, 'TRUNCATED', /header/],
  [PASSWORD.slice(0, -2), 'TRUNCATED', /header/],
])('refuses the header %s', async (hex, code, message) => {
  await expect(reading(hex)).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
});
