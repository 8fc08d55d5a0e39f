import { element, field, find } from './dom.ts';
import { onEdit, onSubmit } from './form.ts';
import { type Step, travel } from './onion-journey.ts';

const SIDE = 32;

/** One pixel for each byte, which shows that no two hops send anything alike. */
function picture(packet: Uint8Array): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), { width: SIDE, height: SIDE, ariaHidden: 'true' });
  const pixels = Uint8ClampedArray.from([...packet].flatMap((byte) => [20 + byte, 70 + byte / 2, 90 + byte / 2, 255]));
  canvas.getContext('2d')?.putImageData(new ImageData(pixels, SIDE), 0, 0);
  return canvas;
}

function card({ party, packet, facts, readsPayload }: Step): HTMLElement {
  const list = Object.entries(facts).flatMap(([name, value]) => [element('dt', '', name), element('dd', '', value)]);
  const text = element('div', '', element('h3', '', party), element('dl', '', ...list));
  return element('li', readsPayload ? 'reader' : '', picture(packet), text);
}

export function mountOnion(form: HTMLFormElement): void {
  const hops = find(form, '.hops');
  const message = field(form, 'message');
  let ahead: Step[] = [];

  function labelButton(): void {
    const onward = ahead.length > 1 ? `Deliver to ${ahead[0].party}` : 'Read the reply';
    field(form, 'step').textContent = ahead.length > 0 ? onward : 'Build the packet';
  }

  onEdit(form, () => {
    hops.replaceChildren();
    ahead = [];
    labelButton();
  });
  onSubmit(form, () => {
    if (ahead.length === 0) {
      hops.replaceChildren();
      ahead = travel(message.value);
    }
    hops.append(...ahead.splice(0, 1).map(card));
    labelButton();
  });
}
