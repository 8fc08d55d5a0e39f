// What an example says of itself: `console.log(…); // output` and `statement; // throws CODE`, each on one line.
const PRINTS = /\bconsole\.log\(.*; \/\/ (.+)$/;
const THROWS = /^(.+;) \/\/ (throws [A-Z_]+)$/;

/** By line number, what was printed or thrown there. */
export type Outputs = Record<number, string>;

/** Returns what `code` claims, and the same code made to tell `printer` what really happens. */
export function instrument(code: string): { claims: Outputs; source: string } {
  const claims: Outputs = {};
  const lines = code.split('\n').map((line, index) => {
    const number = index + 1;
    const [, statement, thrown] = THROWS.exec(line) ?? [];
    const claim = thrown ?? PRINTS.exec(line)?.[1];
    if (claim) claims[number] = claim;
    else if (/\/\/ throws\b/.test(line)) throw new Error(`write line ${number} as "statement; // throws CODE"`);
    if (thrown) return `try { ${statement} } catch (error) { printer(${number})('throws', error.code); }`;
    return line.replace('console.log(', `printer(${number})(`);
  });
  return { claims, source: lines.join('\n') };
}
