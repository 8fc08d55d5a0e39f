// The large-file recipe, on real file handles: those of the origin's private file system, which need no picker.
import { expectSame } from '../observer.js';

const digestOf = async (blob) => [...new Uint8Array(await crypto.subtle.digest('SHA-256', await blob.arrayBuffer()))];

export default async function call({ encryptTo, decryptTo }) {
  const folder = await navigator.storage.getDirectory();
  const [encrypted, decrypted] = await Promise.all(
    ['encrypted', 'decrypted'].map((name) => folder.getFileHandle(name, { create: true })),
  );
  const key = new Uint8Array(32).fill(7);
  const file = new File([new Uint32Array(1_000_000).map((_, index) => index)], 'large');

  await encryptTo(encrypted, file, key);
  const whole = await encrypted.getFile();
  expectSame(whole.size, 24 + file.size + 17 * Math.ceil(file.size / 65536));
  await decryptTo(decrypted, whole, key);
  expectSame(await digestOf(await decrypted.getFile()), await digestOf(file));

  const cut = whole.slice(0, 24 + 3 * (65536 + 17));
  expectSame(await decryptTo(decrypted, cut, key).catch((error) => error.code), 'TRUNCATED');
  expectSame(await digestOf(await decrypted.getFile()), await digestOf(file));
}
