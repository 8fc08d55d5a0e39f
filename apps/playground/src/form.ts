// What every panel's form does: run one action at a time, and say how it went.
import { find } from './dom.ts';

export function say(form: HTMLFormElement, text: string, tone: 'plain' | 'error' = 'plain'): void {
  Object.assign(find(form, '[role="status"]'), { textContent: text, className: tone });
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
      say(form, `Error: ${error instanceof Error ? error.message : error}`, 'error');
    } finally {
      button.ariaDisabled = null;
    }
  });
}
