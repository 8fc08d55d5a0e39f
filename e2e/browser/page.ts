import { core, secretbox, secretstream } from 'saltworks';

interface Input {
  key: number[];
  length: number;
}

const bytesOf = async (stream: ReadableStream) => new Uint8Array(await new Response(stream).arrayBuffer());

/** Encrypts a message and a Blob, and tells how the page took it. */
export default async function page(input: Input): Promise<object> {
  let violations = 0;
  document.addEventListener('securitypolicyviolation', () => violations++);

  const key = Uint8Array.from(input.key);
  const boxed = secretbox.encrypt('hello', key);
  const plaintext = Uint8Array.from({ length: input.length }, (_, index) => index % 251);
  const encrypted = await bytesOf(new Blob([plaintext]).stream().pipeThrough(secretstream.encryptStream(key)));
  const decrypt = (bytes: Uint8Array<ArrayBuffer>) =>
    bytesOf(new Blob([bytes]).stream().pipeThrough(secretstream.decryptStream(key)));
  const decrypted = await decrypt(encrypted);

  return {
    wasm: core.describePlatform().wasm,
    boxed: Array.from(boxed),
    encryptedLength: encrypted.length,
    roundTrips: decrypted.length === plaintext.length && decrypted.every((byte, index) => byte === plaintext[index]),
    violations,
    cutStream: await new Blob([encrypted.subarray(0, secretstream.HEADER_BYTES + 65536 + 17)])
      .stream()
      .pipeThrough(secretstream.decryptStream(key))
      .pipeTo(new WritableStream())
      .catch((error) => error.code),
  };
}
