import type { Lock, Unlock } from '@saltworks/file-format';
import * as box from 'saltworks/box';
import { parseKey, toBase64 } from 'saltworks/encoding';
import type { Secret } from 'saltworks/memory';
import * as secretstream from 'saltworks/secretstream';
import { field, find } from './dom.ts';
import { decryptFile, encryptFile, headerOf, type Job } from './file-cipher.ts';
import { onSubmit, say } from './form.ts';

const EXTENSION = '.enc';

const modeOf = (form: HTMLFormElement) => find<HTMLInputElement>(form, '[name="mode"]:checked').value;

function filled(form: HTMLFormElement, name: string, what: string): string {
  const { value } = field(form, name);
  if (!value) throw new Error(`enter ${what}`);
  return value;
}

function unlockOf(form: HTMLFormElement): Unlock {
  if (modeOf(form) === 'password') return { password: filled(form, 'password', 'a password') };
  if (modeOf(form) === 'key') return { key: parseKey(filled(form, 'key', 'a key'), secretstream.KEY_BYTES) };
  return { secretKey: parseKey(filled(form, 'secretKey', 'your secret key'), box.SECRET_KEY_BYTES) };
}

function lockOf(form: HTMLFormElement): Lock {
  if (modeOf(form) === 'recipients') {
    const lines = filled(form, 'recipients', 'a public key').match(/\S.*/g) ?? [];
    return { recipients: lines.map((line) => parseKey(line, box.PUBLIC_KEY_BYTES)) };
  }
  if (modeOf(form) === 'password' && field(form, 'password').value !== field(form, 'repeated').value) {
    throw new Error('the two passwords differ');
  }
  return unlockOf(form) as Lock;
}

function mountKeyButtons(form: HTMLFormElement): void {
  function reveal(name: string, secret: Secret): void {
    field(form, name).value = toBase64(secret);
    secret.destroy();
    say(form, 'Copy the new key somewhere safe: this page does not keep it.');
  }
  field(form, 'newKey').addEventListener('click', () => reveal('key', secretstream.generateKey()));
  field(form, 'newPair').addEventListener('click', () => {
    const { publicKey, secretKey } = box.keyPair();
    const recipients = field(form, 'recipients');
    recipients.value = `${recipients.value}\n${toBase64(publicKey)}`.trim();
    reveal('secretKey', secretKey);
  });
}

export function mountFiles(form: HTMLFormElement): void {
  const inputs = find<HTMLFieldSetElement>(form, '.inputs');
  const progress = find<HTMLProgressElement>(form, 'progress');
  const save = find<HTMLAnchorElement>(form, '.save');
  const [picker, start, cancel] = ['file', 'start', 'cancel'].map((name) => field(form, name));
  let chosen: { file: File; encrypted: boolean } | undefined;

  function showMode(): void {
    for (const group of form.querySelectorAll<HTMLElement>('[data-mode]')) {
      group.hidden = group.dataset.mode !== modeOf(form);
    }
  }

  function withdrawResult(): void {
    URL.revokeObjectURL(save.href);
    save.hidden = true;
  }

  async function choose(file: File | undefined): Promise<void> {
    if (!file || inputs.disabled) return;
    withdrawResult();
    say(form, '');
    const header = await headerOf(file).catch((error: Error) => {
      // It is meant to be decrypted, so encrypting it again in silence would mislead.
      if (file.name.endsWith(EXTENSION)) say(form, `It cannot be decrypted: ${error.message}`, 'error');
    });
    const encrypted = Boolean(header);
    chosen = { file, encrypted };
    if (header) find<HTMLInputElement>(form, `[value="${header.mode}"]`).checked = true;
    find<HTMLFieldSetElement>(form, '.choices').disabled = encrypted;
    form.classList.toggle('decrypting', encrypted);
    find(form, '.drop strong').textContent = file.name;
    find(form, '.drop span').textContent = `${file.size.toLocaleString('en')} bytes${encrypted ? ', encrypted' : ''}`;
    start.textContent = encrypted ? 'Decrypt' : 'Encrypt';
    showMode();
  }

  function showRunning(running: boolean): void {
    inputs.disabled = running;
    progress.hidden = cancel.hidden = !running;
    progress.value = 0;
    (running ? cancel : save.hidden ? start : save).focus();
  }

  function offer(result: Blob, name: string): void {
    Object.assign(save, { href: URL.createObjectURL(result), download: name, textContent: `Save ${name}` });
    save.hidden = false;
    say(form, `Done: ${result.size.toLocaleString('en')} bytes.`);
  }

  function onProgress(stage: string, fraction: number): void {
    // A screen reader hears each stage once.
    if (progress.ariaLabel !== stage || progress.value === 0) say(form, `${stage}…`);
    progress.ariaLabel = stage;
    progress.value = fraction;
  }

  mountKeyButtons(form);
  showMode();
  form.addEventListener('change', showMode);
  picker.addEventListener('change', () => {
    choose(picker.files?.[0]);
    // So that picking the same file again is a change too.
    picker.value = '';
  });
  // Anywhere on the page: a near miss would otherwise open the file in place of it.
  for (const type of ['dragover', 'drop'] as const) {
    document.addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      choose(event.dataTransfer.files[0]);
    });
  }

  onSubmit(form, async () => {
    if (!chosen) throw new Error('choose a file first');
    const { file, encrypted } = chosen;
    const controller = new AbortController();
    const job: Job = { signal: controller.signal, onProgress };
    cancel.onclick = () => controller.abort();
    withdrawResult();
    showRunning(true);
    try {
      if (encrypted) {
        const name = file.name.endsWith(EXTENSION) ? file.name.slice(0, -EXTENSION.length) : `decrypted-${file.name}`;
        offer(await decryptFile(file, unlockOf(form), job), name);
      } else {
        offer(await encryptFile(file, lockOf(form), job), file.name + EXTENSION);
      }
    } catch (error) {
      if (!job.signal.aborted) throw error;
      say(form, 'Cancelled. Nothing was saved.');
    } finally {
      showRunning(false);
    }
  });
}
