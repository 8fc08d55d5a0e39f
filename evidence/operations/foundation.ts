import { core, encoding, memory, random } from 'saltworks';
import { type Draw, noArguments, type Operation, operation } from './operation.ts';

const onePlaintext = (draw: Draw) => [draw.plaintext()];
const twoPlaintexts = (draw: Draw) => [draw.plaintext(), draw.plaintext()];

/** Works on a copy of the first argument, which these functions change, and returns that. */
function onCopy(
  change: (...parameters: Uint8Array[]) => unknown,
  first: Uint8Array,
  ...rest: Uint8Array[]
): Uint8Array {
  const target = core.concat(first);
  change(target, ...rest);
  return target;
}

const CODECS = [
  [encoding.toHex, encoding.fromHex, encoding.hexEncodedLength, encoding.hexDecodedLength],
  [encoding.toBase64, encoding.fromBase64, encoding.base64EncodedLength, encoding.base64DecodedLength],
  [encoding.toBase32, encoding.fromBase32, encoding.base32EncodedLength, encoding.base32DecodedLength],
] as const;

export const FOUNDATION: Operation[] = [
  ...[core.equal, core.compare].map((compare) => operation(compare, (draw) => [draw.key(32), draw.key(32)])),
  operation(core.isZero, (draw) => [draw.key(32)]),
  operation(core.requireKey, (draw) => [draw.key(32)], { drive: (given, key) => core.isZero(given(key)) }),
  operation(core.concat, twoPlaintexts),
  ...[core.add, core.subtract].map((change) => operation(change, twoPlaintexts, { drive: onCopy })),
  ...[core.increment, core.wipe, random.randomFill].map((change) => operation(change, onePlaintext, { drive: onCopy })),
  operation(core.pad, (draw) => [draw.plaintext(), 64]),
  operation(core.unpad, (draw) => [core.pad(draw.plaintext(), 64), 64]),
  operation(core.split, (draw) => [draw.plaintext(40), 24, core.REST]),
  operation(core.view, (draw) => [draw.plaintext(40), 8, 16]),

  operation(memory.Secret as never as () => void, (draw) => [draw.plaintext(32), draw.key(32)], {
    drive(_, bytes, other) {
      const secret = memory.Secret.from(bytes);
      const results = [secret.equals(other), secret.expose()];
      secret.destroy();
      return results;
    },
  }),

  ...CODECS.flatMap(([encode, decode, encodedLength, decodedLength]) => [
    operation(encode, onePlaintext),
    operation(decode, (draw) => [encode(draw.plaintext())]),
    operation(decode, (draw) => [`\n${encode(draw.plaintext())}`, { ignore: '\n' }], { variant: 'skipping' }),
    operation(decode, (draw) => [encode(draw.plaintext())], {
      variant: 'into a Secret',
      drive: (given, text: unknown) =>
        (given as typeof encoding.fromHex)(text as string, { out: memory.Secret.alloc(decodedLength(text as string)) }),
    }),
    operation(encodedLength, () => [100]),
    operation(decodedLength, (draw) => [encode(draw.plaintext()), { ignore: '\n' }]),
  ]),
  operation(encoding.encodeUtf8, (draw) => [encoding.toHex(draw.plaintext())]),
  operation(encoding.encodeUtf8, (draw) => [`${encoding.toHex(draw.plaintext())}é`], { variant: 'beyond ASCII' }),
  operation(encoding.decodeUtf8, (draw) => [encoding.encodeUtf8(encoding.toHex(draw.plaintext()))]),
  operation(encoding.parseKey, (draw) => [encoding.encodeUtf8(`${encoding.toHex(draw.key(32))}\n`), 32]),

  operation(random.randomBytes, () => [100]),
  operation(random.randomUint32, noArguments),
  operation(random.randomUniform, () => [1000]),
  operation(random.randomBytesFromSeed, (draw) => [100, draw.key(32)]),
];
