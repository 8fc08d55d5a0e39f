// `crypto.getRandomValues` refuses more than 65,536 bytes. `@saltworks/random` tests each of its sources.
import * as node from '@saltworks/node';
import * as reactNative from '@saltworks/react-native';
import * as workers from '@saltworks/workers';
import { expect, test } from 'vitest';
import { nacl, saltworks, sodium } from './libraries.ts';

const LENGTH = 2 * 65536 + 100;

test.each([
  ['no adapter', () => saltworks.core.setPlatform({ name: 'default' })],
  ['the Node adapter', node.install],
  ['the React Native adapter', reactNative.install],
  ['the Workers adapter', workers.install],
])('with %s, every library fills more than the host does in one call', (_, install) => {
  expect(() => crypto.getRandomValues(new Uint8Array(LENGTH))).toThrow();
  install();
  for (const draw of [saltworks.random.randomBytes, sodium.randombytes_buf, nacl.randomBytes]) {
    const bytes = Buffer.from(draw(LENGTH));
    expect(bytes).toHaveLength(LENGTH);
    expect(bytes.includes(Buffer.alloc(12)), 'a gap').toBe(false);
    expect(bytes.includes(bytes.subarray(0, 12), 1), 'a repeat').toBe(false);
  }
});
