// Loaded before each example, on its engine.
export const outputs = {};

/** Stands for `console.log` on one line. A line that runs again adds its output after a comma. */
export function printer(line) {
  return (...values) => {
    outputs[line] = (line in outputs ? `${outputs[line]}, ` : '') + values.map(String).join(' ');
  };
}

/** For callers on engines that have no `node:assert`. */
export function expectSame(actual, expected) {
  const [got, wanted] = [JSON.stringify(actual), JSON.stringify(expected)];
  if (got !== wanted) throw new Error(`expected ${wanted}, got ${got}`);
}

globalThis.fetch = () => Promise.reject(new Error('an example must not reach the network: mock fetch in its caller'));
