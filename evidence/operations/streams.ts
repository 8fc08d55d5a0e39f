import { core, secretstream } from 'saltworks';
import { type Draw, noArguments, type Operation, operation } from './operation.ts';

const OPTIONS = { chunkSize: 64 };

function frames(create: typeof secretstream.createEncryptor, key: Uint8Array, message: Uint8Array): Uint8Array[] {
  const { header, push, rekey } = create(key);
  const first = push(message, { tag: 'rekey', associatedData: 'first' });
  rekey();
  return [header, first, push(message, { tag: 'final' })];
}

function chunked(create: typeof secretstream.createChunkedEncryptor, key: Uint8Array, input: Uint8Array): Uint8Array {
  const cipher = create(key, OPTIONS);
  return core.concat(...cipher.update(input), ...cipher.finish());
}

async function piped(
  create: typeof secretstream.encryptStream,
  key: Uint8Array,
  input: Uint8Array,
): Promise<Uint8Array> {
  const { readable, writable } = create(key, OPTIONS);
  const writer = writable.getWriter();
  const written = writer.write(input).then(() => writer.close());
  const [output] = await Promise.all([new Response(readable).arrayBuffer(), written]);
  return new Uint8Array(output);
}

const encrypting = (draw: Draw): [Uint8Array, Uint8Array] => [draw.key(32), draw.plaintext()];

function decrypting(draw: Draw): unknown[] {
  const [key, message] = encrypting(draw);
  return [key, chunked(secretstream.createChunkedEncryptor, key, message)];
}

export const STREAMS: Operation[] = [
  operation(secretstream.generateKey, noArguments),
  operation(secretstream.createEncryptor, encrypting, { drive: frames }),
  operation(
    secretstream.createDecryptor,
    (draw) => {
      const [key, message] = encrypting(draw);
      return [key, ...frames(secretstream.createEncryptor, key, message)];
    },
    {
      drive(create, key, header, first, last) {
        const { pull, rekey } = create(header, key);
        const pulled = pull(first, { associatedData: 'first' });
        rekey();
        return [pulled, pull(last)];
      },
    },
  ),
  operation(secretstream.createChunkedEncryptor, encrypting, { drive: chunked }),
  operation(secretstream.createChunkedDecryptor, decrypting, { drive: chunked }),
  operation(secretstream.encryptedLength, () => [1000, { ...OPTIONS }]),
  operation(secretstream.encryptStream, encrypting, { drive: piped }),
  operation(secretstream.decryptStream, decrypting, { drive: piped }),
];
