// What every panel's form does: run one action at a time, say how it went, and drop a result whose inputs changed.
import { find } from './dom.ts';
import { messageOf } from './wording.ts';

export function say(form: HTMLFormElement, text: string, tone: 'plain' | 'error' = 'plain'): void {
  const status = Object.assign(find(form, '[role="status"]'), { textContent: text, className: tone });
  // The page does not move under someone who has gone on to another panel.
  if (tone === 'error' && form.contains(document.activeElement)) status.scrollIntoView({ block: 'nearest' });
}

/** Calls `withdraw` whenever an input changes, by the user's hand or by {@link enter}. */
export function onEdit(form: HTMLFormElement, withdraw: () => void): void {
  form.addEventListener('input', () => {
    say(form, '');
    withdraw();
  });
}

/** Fills a field as typing does, so that the panel hears of it. */
export function enter(input: HTMLInputElement, value: string): void {
  input.value = value;
  input.dispatchEvent(new Event('input', { bubbles: true }));
}

export function onSubmit(form: HTMLFormElement, action: () => void | Promise<void>): void {
  // Not `disabled`, which would take the keyboard's focus away.
  const button = find(form, '[type="submit"]');
  form.addEventListener('submit', async (event) => {
    event.preventDefault();
    if (button.ariaDisabled) return;
    button.ariaDisabled = 'true';
    say(form, '');
    try {
      await action();
    } catch (error) {
      say(form, `Error: ${messageOf(error)}`, 'error');
    } finally {
      button.ariaDisabled = null;
    }
  });
}
