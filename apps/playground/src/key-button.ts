// The button that makes a key pair, and its "Post-quantum" box. A field may hold the only copy of a key, so the page
// asks before it lets one go.
import { generateIdentity } from 'saltworks/age';
import { decodeUtf8 } from 'saltworks/encoding';
import { field } from './dom.ts';
import { enter, say } from './form.ts';
import { arePostQuantum } from './key-text.ts';

export function mountKeyButton(form: HTMLFormElement): void {
  const [identity, recipients, box] = ['identity', 'recipients', 'postQuantum'].map((name) => field(form, name));
  let made: { identity: string; recipient: string } | undefined;

  const otherRecipients = () =>
    recipients.value
      .split('\n')
      .filter((line) => line.trim() !== made?.recipient)
      .join('\n')
      .trim();

  /** The box tells what the file will be encrypted to. With no key on show, it chooses the kind of the next one. */
  function showKind(): void {
    box.checked = arePostQuantum(recipients.value) ?? box.checked;
  }

  function generate(): void {
    const question = 'Replace the key? Files encrypted for it will not open unless you have a copy.';
    if (identity.value && !confirm(question)) return;
    const pair = generateIdentity({ postQuantum: box.checked });
    // The recipient of the key that goes, goes with it.
    const others = otherRecipients();
    made = { identity: decodeUtf8(pair.identity.expose()), recipient: pair.recipient };
    pair.identity.destroy();
    enter(identity, made.identity);
    enter(recipients, `${others}\n${made.recipient}`.trim());
    say(form, 'Save the new identity somewhere safe: this page does not keep it.');
  }

  field(form, 'newPair').addEventListener('click', generate);
  recipients.addEventListener('input', showKind);
  // The box alone changes no result.
  box.addEventListener('input', (event) => event.stopPropagation());
  box.addEventListener('change', () => {
    if (arePostQuantum(otherRecipients()) !== undefined) {
      say(form, 'Error: the public keys decide whether a file is post-quantum. Remove them to change it', 'error');
    } else if (arePostQuantum(recipients.value) !== undefined) generate();
    showKind();
  });
  window.addEventListener('beforeunload', (event) => {
    if (made && identity.value.includes(made.identity)) event.preventDefault();
  });
}
