// React Native's file example, with files in memory that have the shape of expo-file-system's.
import '../stand-ins/react-native-get-random-values.js';
import { concat } from 'saltworks/core';
import { createChunkedEncryptor } from 'saltworks/secretstream';
import { expectSame } from '../observer.js';

function fileOf(bytes) {
  let position = 0;
  const file = {
    create() {
      file.bytes = [];
    },
    delete() {
      file.bytes = undefined;
    },
    open: () => ({
      readBytes(length) {
        const piece = bytes.slice(position, position + length);
        position += piece.length;
        return piece;
      },
      writeBytes: (piece) => file.bytes.push(...piece),
      close() {},
    }),
  };
  return file;
}

export default async function call({ decrypt }) {
  const key = new Uint8Array(32).fill(7);
  const encryptor = createChunkedEncryptor(key);
  const encrypted = concat(...encryptor.update(Uint8Array.of(1, 2, 3)), ...encryptor.finish());
  const [whole, cut] = [fileOf(), fileOf()];
  await decrypt(fileOf(encrypted), whole, key);
  const code = await decrypt(fileOf(encrypted.slice(0, 24)), cut, key).catch((error) => error.code);
  expectSame([whole.bytes, code, cut.bytes], [[1, 2, 3], 'TRUNCATED', undefined]);
}
