import * as secretstream from '@saltworks/secretstream';
import { createState, pullFrame, pushFrame } from '@saltworks/secretstream/internal';
import { type Operations, withRandomness } from '../operation.ts';

/** `str` lists the steps: "rekey()", or a frame as "tag:length:length of associated data", cut from `m` and `ad`. */
function run(
  script: string,
  ad: Uint8Array,
  rekey: () => void,
  frame: (tag: secretstream.Tag, length: number, associatedData: Uint8Array) => Uint8Array,
): Uint8Array[] {
  return script.split(' ').flatMap((step) => {
    if (step === 'rekey()') {
      rekey();
      return [];
    }
    const [tag, length, dataLength] = step.split(':');
    return [frame(tag as secretstream.Tag, Number(length), ad.subarray(0, Number(dataLength)))];
  });
}

function feed(cipher: secretstream.ChunkedCipher, input: Uint8Array): Uint8Array[] {
  const middle = input.length >> 1;
  return [...cipher.update(input.subarray(0, middle)), ...cipher.update(input.subarray(middle)), ...cipher.finish()];
}

export const operations: Operations = {
  crypto_secretstream_xchacha20poly1305_push: ({ header, k, m, ad }, _, { str }) =>
    withRandomness(header, () => {
      const { push, rekey } = secretstream.createEncryptor(k);
      return run(str, ad, rekey, (tag, length, associatedData) => push(m.subarray(0, length), { tag, associatedData }));
    }),

  crypto_secretstream_xchacha20poly1305_pull({ header, k, c, ad }, _, { str }) {
    const { pull, rekey } = secretstream.createDecryptor(header, k);
    let at = 0;
    return run(str, ad, rekey, (expectedTag, length, associatedData) => {
      const start = at;
      at += length + secretstream.OVERHEAD_BYTES;
      const { message, tag } = pull(c.subarray(start, at), { associatedData });
      if (tag !== expectedTag) throw new Error(`expected the tag ${expectedTag}, got ${tag}`);
      return message;
    });
  },

  // No test can push 2^32 frames, so this one sets the counter.
  'secretstream.counterWrap'({ header, k, counter, m }) {
    const [pushing, pulling] = [createState(header, k), createState(header, k)];
    pushing.nonce.set(counter);
    pulling.nonce.set(counter);
    const frames = [0, 1, 2, 3].map(() => pushFrame(pushing, m, 0, new Uint8Array(0)));
    return [...frames, ...frames.map((frame) => pullFrame(pulling, frame, new Uint8Array(0)).message)];
  },

  'secretstream.encryptFile': ({ header, k, m }, { chunkSize }) =>
    withRandomness(header, () => feed(secretstream.createChunkedEncryptor(k, { chunkSize }), m)),
  'secretstream.decryptFile': ({ c, k }, { chunkSize }) =>
    feed(secretstream.createChunkedDecryptor(k, { chunkSize }), c),
};
