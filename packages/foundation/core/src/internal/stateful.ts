// A caller may mistake an object that produces bytes, such as a hash state, for the bytes. JavaScript would not
// complain: `new Uint8Array(object)` and `Array.from(object)` are empty, and `object.toString('hex')` is '[object
// Object]'. The objects made here throw instead.
import { failure } from './mismatch.ts';

/** Makes the prototype of such objects. `member` holds or returns their bytes. */
function prototypeFor(member: string): object {
  function refuse(): never {
    throw failure('INVALID_ARGUMENT', 'this object is not bytes', { advice: `they come from its .${member}` });
  }
  return Object.create(Object.prototype, {
    length: { get: refuse },
    toString: {
      value: (encoding?: unknown) => (encoding === undefined ? '[object Object]' : refuse()),
      writable: true,
    },
  });
}

const prototypes: Record<string, object> = {};

/** Copies `members` to an object that throws, naming `member`, when it is read as bytes. */
export function stateful<Members extends object>(member: keyof Members & string, members: Members): Members {
  prototypes[member] ??= prototypeFor(member);
  return Object.assign(Object.create(prototypes[member]), members);
}
