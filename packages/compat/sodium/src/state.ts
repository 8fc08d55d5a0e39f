import { destroyWhenCollected, type Remains } from '@saltworks/memory/internal';
import { type Parameter, present } from './parameters.ts';
import type { StateAddress } from './types.ts';

// The content is behind a function, so that logging a state shows no key and a reactive Proxy does not wrap it. The
// symbol is registered, so that the `require` and `import` copies of this package take each other's states.
const CONTENT: unique symbol = /* @__PURE__ */ Symbol.for('saltworks.sodium.state');

interface Handle extends StateAddress {
  [CONTENT]?: () => unknown;
}

/** About what the largest state holds, with its closures. */
const STATE_BYTES = 2048;

/**
 * Wraps `content` in a handle that only the functions of the family `name` accept. libsodium.js has no call that drops a
 * state, so the content is destroyed when it is collected.
 */
export function createHandle(name: string, content: Remains): StateAddress {
  const reach = () => content;
  // The function is watched, and not the handle, because a copy such as `{ ...handle }` shares it.
  destroyWhenCollected(reach, content, STATE_BYTES);
  const handle = { name, address: 0, [CONTENT]: reach };
  return handle;
}

function contentOf(value: unknown, name: string, family: string): unknown {
  const handle = present(value, name) as Handle;
  if (handle.name !== family) throw new TypeError(`${name} must be a state of ${family}`);
  const content = handle[CONTENT]?.();
  if (content) return content;
  throw new TypeError(`${name} lost its content when it was cloned or serialised: pass the object that init returned`);
}

export function stateOf(family: string): Parameter {
  return [contentOf, 'state_address', family];
}
