// A caller who does all that the manual asks: wipes every array that it was given, and destroys what does not end by
// itself. Whatever is left after that is the library's doing.
import { memory } from 'saltworks';
import type { Operation } from '../operations/index.ts';

type Method = (...parameters: unknown[]) => unknown;
type Members = Record<string, unknown>;

/** The same operation, but its promise says only whether it succeeded. */
export function tidily(operation: Operation): Operation {
  async function call(...parameters: unknown[]): Promise<boolean> {
    const received = new Set<object>();

    const watched = (method: Method, owner?: object): Method =>
      Object.assign((...given: unknown[]) => receive(method.apply(owner, given)), method);

    /** Notes `value`, its members, and whatever its methods will return. */
    function receive(value: unknown): unknown {
      if (typeof value !== 'object' || value === null || received.has(value)) return value;
      if (value instanceof Promise) return value.then(receive);
      if (value instanceof TransformStream) return { writable: value.writable, readable: tapped(value.readable) };
      received.add(value);
      if (ArrayBuffer.isView(value) || value instanceof memory.Secret) return value;
      for (const [name, member] of Object.entries(value)) {
        if (typeof member === 'function') Reflect.set(value, name, watched(member as Method, value));
        else receive(member);
      }
      return value;
    }

    const tapped = (readable: ReadableStream) =>
      readable.pipeThrough(new TransformStream({ transform: (chunk, output) => output.enqueue(receive(chunk)) }));

    let succeeded = true;
    try {
      receive(await operation.drive(watched(operation.subject as Method), ...parameters));
    } catch {
      succeeded = false;
    }
    receive(parameters);
    for (const value of received) {
      if (value instanceof Uint8Array) value.fill(0);
      else if (mustBeDestroyed(value as Members, succeeded)) (value as { destroy?(): void }).destroy?.();
    }
    return succeeded;
  }
  return { ...operation, call };
}

/** An extendable output has no last step. A chunked cipher ends by itself on failure too, and other states stand. */
function mustBeDestroyed(value: Members, succeeded: boolean): boolean {
  return value instanceof memory.Secret || 'squeeze' in value || (!succeeded && !('chunkSize' in value));
}
