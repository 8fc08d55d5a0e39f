export {
  type ByteReader,
  type ByteWriter,
  decryptFile,
  encryptFile,
  type FileOptions,
  type FileProgress,
} from './files.ts';
export { type InstallOptions, install } from './install.ts';
