// A button with `data-load` fills the field of that name from a file. One with `data-save` saves the field as a file.
import { bytesAt } from './blob-stream.ts';
import { field } from './dom.ts';
import { onDrop, onPick } from './file-picker.ts';
import { enter, say } from './form.ts';
import { type KeyField, textOfKeyFile } from './key-text.ts';
import { messageOf } from './wording.ts';

/** As much as `age` takes for a list of keys. */
const MAX_KEY_FILE_BYTES = 4 * 1024 * 1024;

async function load(input: HTMLInputElement, file: File): Promise<void> {
  if (file.size > MAX_KEY_FILE_BYTES) throw new Error('a key file has at most 4 MiB');
  const bytes = await bytesAt(file, 0, file.size);
  try {
    const text = textOfKeyFile(bytes, input.name as KeyField).trim();
    const before = input.value.trim();
    // Recipients add up: a second file must not drop the people of the first.
    if (input.name === 'recipients') enter(input, `${before}\n${text}`.trim());
    else if (!before || before === text || confirm(`Replace the key with the one in ${file.name}?`)) enter(input, text);
  } finally {
    bytes.fill(0);
  }
}

function mountLoadButton(button: HTMLButtonElement): void {
  const form = button.form as HTMLFormElement;
  const input = field(form, button.dataset.load as string);
  const picker = Object.assign(document.createElement('input'), { type: 'file', hidden: true });
  const take = (file: File) =>
    load(input, file).catch((error) => {
      button.focus();
      say(form, `Error: ${file.name} was not loaded: ${messageOf(error)}`, 'error');
    });
  button.after(picker);
  button.addEventListener('click', () => picker.click());
  onPick(picker, take);
  onDrop(input, take);
}

function mountSaveButton(button: HTMLButtonElement): void {
  const form = button.form as HTMLFormElement;
  const input = field(form, button.dataset.save as string);
  const link = Object.assign(document.createElement('a'), { download: `${input.name}.txt` });
  button.addEventListener('click', () => {
    const text = input.value.trim();
    if (!text) return say(form, 'Error: there is no key to save. Generate a key pair first', 'error');
    URL.revokeObjectURL(link.href);
    link.href = URL.createObjectURL(new Blob([text, '\n'], { type: 'text/plain' }));
    link.click();
  });
}

export function mountKeyFiles(): void {
  document.querySelectorAll<HTMLButtonElement>('[data-load]').forEach(mountLoadButton);
  document.querySelectorAll<HTMLButtonElement>('[data-save]').forEach(mountSaveButton);
}
