import * as members from './members.ts';

/** NaCl's C interface, and the arithmetic under it. A plain object, which callers may extend. Nothing is checked. */
export const lowlevel: typeof members = /* @__PURE__ */ (() => ({ ...members }))();
