import type { Lap } from './benchmark-race.ts';
import { element, find } from './dom.ts';
import { onSubmit, say } from './form.ts';

function chartRow({ name, unit, saltworks, libsodium }: Lap): HTMLElement {
  function bar(label: string, className: string, speed: number): HTMLElement {
    const fill = element('i', className);
    fill.style.width = `${(100 * speed) / Math.max(saltworks, libsodium)}%`;
    const figure = `${speed.toLocaleString('en', { maximumSignificantDigits: 3 })} ${unit}`;
    return element('div', 'bar', element('span', '', label), fill, element('span', '', figure));
  }
  const ratio = element('b', '', `${(saltworks / libsodium).toFixed(2)}× the speed`);
  const title = element('h3', '', element('code', '', name), ratio);
  return element('li', '', title, bar('Saltworks', 'ours', saltworks), bar('libsodium.js', '', libsodium));
}

export function mountBenchmark(form: HTMLFormElement): void {
  const chart = find(form, '.chart');
  onSubmit(form, async () => {
    chart.replaceChildren();
    say(form, 'Measuring…');
    const { race } = await import('./benchmark-race.ts');
    for await (const lap of race()) chart.append(chartRow(lap));
    say(form, 'Done. These are medians of a short run, so a busy machine moves them.');
  });
}
