import { expectTypeOf } from 'vitest';
import { type Bytes, concat, REST, type Secret, type SecretInput, split, view } from './index.ts';

declare const plain: Uint8Array;
declare const nonce: Bytes<24, 'nonce'>;
declare const publicKey: Bytes<32, 'public key'>;
declare const key: Secret<32, 'key'>;
declare const signingKey: Secret<64, 'signing key'>;
declare function takeKey(key: SecretInput<32, 'key'>): void;

takeKey(plain);
takeKey(Buffer.alloc(32));
takeKey(key);
takeKey(view(plain, 0, 32));
// @ts-expect-error: a nonce is not a key
takeKey(nonce);
// @ts-expect-error: the size fits and the kind does not
takeKey(publicKey);
// @ts-expect-error: a Secret of another kind
takeKey(signingKey);
// @ts-expect-error: a view of another size
takeKey(view(plain, 0, 31));
// @ts-expect-error: a key is never a string
takeKey('key');

expectTypeOf(split(plain, 24, REST, 16)).toEqualTypeOf<[Bytes<24>, Bytes, Bytes<16>]>();
// @ts-expect-error: there are only two parts
split(plain, 24, REST)[2];

expectTypeOf(concat(plain)).toExtend<BlobPart & BodyInit & BufferSource>();
