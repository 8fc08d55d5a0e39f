// Tells what a value is, whichever realm or copy of Saltworks it comes from.

/** The method by which a Secret, from any copy of `@saltworks/memory`, hands over its bytes. It takes a name for errors. */
export const READ_SECRET: unique symbol = /* @__PURE__ */ Symbol.for('saltworks.secret');

export interface ReadableSecret {
  [READ_SECRET](name: string): Uint8Array;
}

/** True for a `Uint8Array` or a `Buffer` from any realm. */
export function isBytes(value: unknown): value is Uint8Array {
  return (
    ArrayBuffer.isView(value) &&
    (value instanceof Uint8Array || (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array')
  );
}

export function isSecret(value: unknown): value is ReadableSecret {
  return (value as Partial<ReadableSecret> | undefined)?.[READ_SECRET] !== undefined;
}

export function isPromise(value: unknown): boolean {
  return !!(value as Partial<PromiseLike<unknown>> | undefined)?.then;
}

/** The language's own name for a kind of object, such as `ArrayBuffer`. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** Names the type of a value and nothing of its content, which may be secret. */
export function describeType(value: unknown): string {
  if (value == null) return `${value}`;
  if (isSecret(value)) return 'a Secret';
  const type = isPromise(value) ? 'Promise' : typeof value === 'object' ? tagOf(value) : typeof value;
  return `${/^[AEIO]/.test(type) ? 'an' : 'a'} ${type}`;
}
