import type { EncryptOptions } from 'saltworks/age';
import type { Job } from './blob-stream.ts';
import { type Destination, openDestination } from './destination.ts';
import { field, find } from './dom.ts';
import { encryptFile, type Recognition, recognise } from './file-cipher.ts';
import { onDrop, onPick } from './file-picker.ts';
import { onEdit, onSubmit, say } from './form.ts';
import { mountKeyButton } from './key-button.ts';
import { refuseMisplacedKeys } from './key-text.ts';

const SAMPLE = 'Brine, sun and wind: rake the pans on the third dry day.\n';
/** What to ask for when a field is empty. */
const WANTED = {
  password: 'a password',
  recipients: 'a recipient, or generate a key pair',
  identity: 'your identity',
  key: 'the shared key',
  secretKey: 'your secret key',
};

/** Armor writes 48 bytes as a line of 65. */
const ARMOR_GROWTH = 65 / 48;

interface Task {
  run(job: Job): Promise<void>;
  /** The result's name, and roughly its size. */
  name: string;
  bytes: number;
}

type Chosen = Recognition & { file: File };

const choiceOf = (form: HTMLFormElement, name: string) =>
  find<HTMLInputElement>(form, `[name="${name}"]:checked`).value;
const decrypts = (form: HTMLFormElement) => choiceOf(form, 'direction') === 'decrypt';

function filled(form: HTMLFormElement, name: keyof typeof WANTED): string {
  const { value } = field(form, name);
  if (!value) throw new Error(`enter ${WANTED[name]}`);
  return value;
}

function encryptOptionsOf(form: HTMLFormElement): EncryptOptions {
  const armor = field(form, 'armor').checked;
  if (choiceOf(form, 'mode') === 'recipients') {
    const recipients = filled(form, 'recipients');
    refuseMisplacedKeys(recipients);
    return { recipients, armor };
  }
  if (field(form, 'password').value !== field(form, 'repeated').value) throw new Error('the two passwords differ');
  return { password: filled(form, 'password'), armor };
}

const decryptedName = (name: string) => /^(.+)\.(age|enc)$/s.exec(name)?.[1] ?? `decrypted-${name}`;

/** Checks the form before anything starts. */
function taskOf(form: HTMLFormElement, { file, encrypted, fault }: Chosen): Task {
  if (!decrypts(form)) {
    const options = encryptOptionsOf(form);
    const bytes = file.size * (options.armor ? ARMOR_GROWTH : 1);
    return { run: (job) => encryptFile(file, options, job), name: `${file.name}.age`, bytes };
  }
  if (!encrypted) throw new Error(`it cannot be decrypted: ${fault}`);
  const secret = filled(form, encrypted.needs);
  return { run: (job) => encrypted.decrypt(secret, job), name: decryptedName(file.name), bytes: file.size };
}

/** What the user must know of the file for as long as it is chosen. */
function warningOf({ fault, seemsEncrypted }: Chosen, decrypting: boolean): string {
  if (decrypting) return fault ? `It cannot be decrypted: ${fault}` : '';
  return seemsEncrypted ? 'It looks encrypted already. Encrypt puts a second layer around it.' : '';
}

export function mountFiles(form: HTMLFormElement): void {
  const inputs = find<HTMLFieldSetElement>(form, '.inputs');
  const progress = find<HTMLProgressElement>(form, 'progress');
  const save = find<HTMLAnchorElement>(form, '.save');
  const [start, cancel] = ['start', 'cancel'].map((name) => field(form, name));
  let latest: File | undefined;
  let chosen: Chosen | undefined;
  let running: AbortController | undefined;

  function showFields(): void {
    const decrypting = decrypts(form);
    const mode = decrypting ? chosen?.encrypted?.needs : choiceOf(form, 'mode');
    for (const group of form.querySelectorAll<HTMLElement>('[data-mode]')) {
      group.hidden = !group.dataset.mode?.split(' ').some((name) => name === mode);
    }
    form.classList.toggle('decrypting', decrypting);
    start.textContent = decrypting ? 'Decrypt' : 'Encrypt';
    const warning = chosen ? warningOf(chosen, decrypting) : '';
    // A screen reader would read out the same words again.
    if (find(form, '.warning').textContent !== warning) find(form, '.warning').textContent = warning;
  }

  function withdrawResult(): void {
    running?.abort();
    URL.revokeObjectURL(save.href);
    save.hidden = true;
  }

  async function choose(file: File): Promise<void> {
    if (running) return;
    [latest, chosen] = [file, undefined];
    withdrawResult();
    const recognition = await recognise(file);
    // Another file came while this one was read.
    if (file !== latest) return;
    chosen = { file, ...recognition };
    find<HTMLInputElement>(form, `[value="${chosen.seemsEncrypted ? 'decrypt' : 'encrypt'}"]`).checked = true;
    find(form, '.drop strong').textContent = file.name;
    const kind = chosen.encrypted ? `, encrypted in ${chosen.encrypted.format}` : '';
    find(form, '.drop span').textContent = `${file.size.toLocaleString('en')} bytes${kind}`;
    say(form, '');
    showFields();
    find(form, '.chosen').scrollIntoView({ block: 'nearest' });
  }

  function showRunning(): void {
    const hadFocus = document.activeElement === cancel;
    inputs.disabled = Boolean(running);
    progress.hidden = cancel.hidden = !running;
    progress.value = 0;
    progress.ariaLabel = 'Progress';
    if (running) cancel.focus();
    // The focus moves on only from the button that has gone: the user may be typing elsewhere by now.
    else if (hadFocus) (save.hidden ? start : save).focus({ preventScroll: true });
  }

  function offer(result: Blob, name: string): void {
    Object.assign(save, { href: URL.createObjectURL(result), download: name, textContent: `Save ${name}` });
    save.hidden = false;
    say(form, `Done: ${result.size.toLocaleString('en')} bytes.`);
  }

  function onProgress(stage: string, fraction?: number): void {
    // A screen reader hears each stage once.
    if (progress.ariaLabel !== stage) say(form, `${stage}…`);
    progress.ariaLabel = stage;
    if (fraction === undefined) progress.removeAttribute('value');
    else progress.value = fraction;
  }

  mountKeyButton(form);
  // The file on offer is always one that the key or password on show opens.
  onEdit(form, withdrawResult);
  form.addEventListener('input', showFields);
  showFields();
  field(form, 'sample').addEventListener('click', () => choose(new File([SAMPLE], 'sample.txt')));
  onPick(field(form, 'file'), choose);
  // Anywhere on the page: a near miss would otherwise open the file in place of it.
  onDrop(document.documentElement, choose);
  cancel.addEventListener('click', () => running?.abort());

  onSubmit(form, async () => {
    if (!chosen) throw new Error('choose a file first');
    withdrawResult();
    const { run, name, bytes } = taskOf(form, chosen);
    running = new AbortController();
    const { signal } = running;
    showRunning();
    let destination: Destination | undefined;
    try {
      destination = await openDestination(name, bytes);
      await run({ signal, write: destination.write, onProgress });
      onProgress('Saving');
      const result = await destination.finish();
      if (!result) return say(form, 'Done: it is saved where you chose.');
      signal.throwIfAborted();
      offer(result, name);
    } catch (error) {
      // A failure to tidy up must not hide the one that stopped the work.
      await destination?.discard().catch(() => {});
      const closedDialog = !destination && error instanceof DOMException && error.name === 'AbortError';
      if (!signal.aborted && !closedDialog) throw error;
      say(form, 'Cancelled. Nothing was saved.');
    } finally {
      running = undefined;
      showRunning();
    }
  });
}
