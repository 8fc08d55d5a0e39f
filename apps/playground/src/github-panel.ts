import * as box from 'saltworks/box';
import { encodeUtf8, toBase64 } from 'saltworks/encoding';
import * as sealedBox from 'saltworks/sealed-box';
import { field, find } from './dom.ts';
import { enter, onEdit, onSubmit, say } from './form.ts';
import { parsePublicKey } from './public-key.ts';

/** GitHub's limit of 48 KB, as `saltworks seal` applies it. */
const MAX_SECRET_BYTES = 49152;

function secretOf(text: string): Uint8Array {
  const secret = encodeUtf8(text);
  if (secret.length <= MAX_SECRET_BYTES) return secret;
  const [size, limit] = [secret.length, MAX_SECRET_BYTES].map((bytes) => bytes.toLocaleString('en'));
  throw new Error(`the secret has ${size} bytes, and GitHub takes ${limit}. Encrypt it as a file, and seal that key`);
}

/** Takes the reply of GitHub's public-key endpoint, or the key alone. */
function readReply(text: string): { key: string; key_id?: string } {
  // No key has a brace or a colon, and a reply that lost either end still has one.
  if (!/[{}:]/.test(text)) return { key: text };
  let reply: { key: string; key_id?: string };
  try {
    reply = JSON.parse(text.trim());
  } catch (cause) {
    throw new Error('the reply is cut short or changed. Paste all of it, from { to }, or the key alone', { cause });
  }
  if (typeof reply?.key !== 'string')
    throw new Error('the reply has no "key". Check that the request for it succeeded');
  return reply;
}

/** The key's secret half is thrown away, and no repository has this key_id. */
function sampleReply(): string {
  const { publicKey, secretKey } = box.keyPair();
  secretKey.destroy();
  return JSON.stringify({ key_id: 'sample', key: toBase64(publicKey) });
}

export function mountGitHub(form: HTMLFormElement): void {
  const result = find(form, '.result');
  function withdrawResult(): void {
    result.hidden = true;
    field(form, 'body').value = '';
  }

  onEdit(form, withdrawResult);
  field(form, 'sample').addEventListener('click', () => {
    const [publicKey, secret] = [field(form, 'publicKey'), field(form, 'secret')];
    if ((publicKey.value || secret.value) && !confirm('Replace the key and the secret with a sample?')) return;
    enter(publicKey, sampleReply());
    enter(secret, 'correct horse battery staple');
  });
  onSubmit(form, () => {
    withdrawResult();
    const { key, key_id } = readReply(field(form, 'publicKey').value);
    const sealed = sealedBox.seal(secretOf(field(form, 'secret').value), parsePublicKey(key));
    field(form, 'body').value = JSON.stringify({ encrypted_value: toBase64(sealed), key_id }, null, 2);
    result.hidden = false;
    say(form, `Sealed. ${key_id ? 'Send' : 'Add the key_id, and send'} it with PUT to actions/secrets/NAME.`);
  });
}
