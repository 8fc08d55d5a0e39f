import type { Bytes, OwnedBytes } from '@saltworks/core';
import { expectTypeOf } from 'vitest';
import { Secret } from './index.ts';

declare const key: Bytes<32, 'key'>;

expectTypeOf(Secret.from(key)).toEqualTypeOf<Secret<32, 'key'>>();
expectTypeOf(Secret.take(key).expose()).toEqualTypeOf<OwnedBytes<32, 'key'>>();
expectTypeOf(Secret.alloc(32)).toExtend<Secret<32, 'key'> & Disposable>();
expectTypeOf(Secret.alloc(16)).not.toExtend<Secret<32>>();
expectTypeOf(Secret.from(new Uint8Array(32))).toExtend<Secret<32, 'key'>>();
expectTypeOf(Secret.alloc(1).use((bytes) => bytes.length)).toBeNumber();
// @ts-expect-error: text must be decoded first
Secret.from('key');
// @ts-expect-error: a Secret is not an array of bytes
Secret.alloc(1) satisfies Uint8Array;
