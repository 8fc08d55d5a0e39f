import { type Parameter, present } from './parameters.ts';
import type { StateAddress } from './types.ts';

// Held apart from the handle, so that logging or serialising a state shows no key.
const contents = /* @__PURE__ */ new WeakMap<object, unknown>();

/** Wraps `content` in a handle that only the functions of the family `name` accept. */
export function createHandle(name: string, content: unknown): StateAddress {
  const handle = { name, address: 0 };
  contents.set(handle, content);
  return handle;
}

function contentOf(value: unknown, name: string, family: string): unknown {
  const handle = present(value, name) as StateAddress;
  const content = contents.get(handle);
  if (content && handle.name === family) return content;
  throw new TypeError(`${name} must be a state of ${family}`);
}

export function stateOf(family: string): Parameter {
  return [contentOf, 'state_address', family];
}
