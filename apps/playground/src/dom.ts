// Finding and making elements. Strings only ever become text nodes, never markup.

export function find<Found extends HTMLElement>(root: ParentNode, selector: string): Found {
  const found = root.querySelector<Found>(selector);
  if (!found) throw new Error(`the page has no ${selector}`);
  return found;
}

export function field(form: HTMLFormElement, name: string): HTMLInputElement {
  return find(form, `[name="${name}"]`);
}

export function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}
