/** Where the drop-in departs from the original on purpose. */
export interface Difference {
  /** Matches `function(label of the call)`. */
  calls: RegExp;
  /** Matches what the drop-in does there. */
  outcome: RegExp;
  reason: string;
}

export const DIFFERENCES: Difference[] = [];

/** The Emscripten module: there is none. */
export const NOT_OFFERED: string[] = ['libsodium'];
