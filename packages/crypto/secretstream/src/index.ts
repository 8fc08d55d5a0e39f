export {
  type ChunkedCipher,
  createChunkedDecryptor,
  createChunkedEncryptor,
  DEFAULT_CHUNK_BYTES,
  type StreamOptions,
} from './chunked.ts';
export {
  createDecryptor,
  createEncryptor,
  type Decryptor,
  type Encryptor,
  type PushOptions,
  type Tag,
} from './frames.ts';
export * from './keys.ts';
export { encryptedLength } from './lengths.ts';
export { type CipherStream, decryptStream, encryptStream } from './web-streams.ts';
