// A second reading of what may lie around a stored hash, which shares no code with the library's.

export function bareHashOf(saved: string): string {
  const [, , inner] = /^\s*(["']?)\s*(.*?)\s*\1\s*$/s.exec(saved.replace(/\0.*/s, '')) as RegExpExecArray;
  const text = /^(?:argon2:|\{argon2i?d?\})([$\\]+argon2.*)/is.exec(inner)?.[1] ?? inner;
  if (/^(?:\$\$|[^$])*$/.test(text)) return text.replace(/\$\$/g, '$');
  return /(?<!\\)\$/.test(text) ? text : text.replace(/\\\$/g, '$');
}

/** `hash` as files and settings hold it. */
export function savedFormsOf(hash: string): string[] {
  return [`${hash}\r\n`, `'${hash}'`, `argon2:${hash}`, hash.split('$').join('$$'), hash.split('$').join('\\$')];
}
