// Armor: strict PEM (RFC 7468, section 3). Lines have 64 columns but for the last, and the base64 is canonical and
// padded. Lines may end in CRLF, and white space may surround the block.
import { concat, type OwnedBytes, type SaltworksError } from '@saltworks/core';
import { copy, NO_BYTES } from '@saltworks/core/internal';
import { fromBase64, toBase64 } from '@saltworks/encoding';
import { COLUMNS, textOf } from './header.ts';
import { cutShort, malformed, overLimit } from './refusals.ts';

export const ARMOR_BEGIN = '-----BEGIN AGE ENCRYPTED FILE-----';
const ARMOR_END = '-----END AGE ENCRYPTED FILE-----';
const LINE_BYTES = 48;
/** Before the block, and again after it. */
const MAX_BLANKS = 1024;
/** Input is taken this much at a time, so that a fault is found before all of it has become lines. */
const SLICE_LENGTH = 0x18000;
const NOT_BLANK = /[^ \t-\r]|$/;

export const startsArmor = (firstByte: number): boolean => /[- \t-\r]/.test(String.fromCharCode(firstByte));

function linesOf(bytes: Uint8Array): string {
  let text = '';
  for (let start = 0; start < bytes.length; start += SLICE_LENGTH) {
    const digits = toBase64(bytes.subarray(start, start + SLICE_LENGTH));
    const lines = [];
    for (let at = 0; at < digits.length; at += COLUMNS) lines.push(digits.slice(at, at + COLUMNS));
    text += `${lines.join('\n')}\n`;
  }
  return text;
}

/** Returns a function that gives the text for each next piece of a file. */
export function createArmorWriter(): (piece: Uint8Array, ends: boolean) => string {
  let start = `${ARMOR_BEGIN}\n`;
  let held = NO_BYTES;
  return (piece, ends) => {
    const bytes = held.length > 0 ? concat(held, piece) : piece;
    const length = ends ? bytes.length : bytes.length - (bytes.length % LINE_BYTES);
    const text = `${start}${linesOf(bytes.subarray(0, length))}${ends ? `${ARMOR_END}\n` : ''}`;
    held = copy(bytes.subarray(length));
    start = '';
    return text;
  };
}

/** Reads armor that arrives split anywhere. */
export interface ArmorReader {
  add(input: string | Uint8Array): OwnedBytes;
  finish(): void;
}

const badArmor = (fault: string, advice?: string): SaltworksError =>
  malformed(`armor ${fault}`, 'damaged-armor', advice);

export function createArmorReader(): ArmorReader {
  let place: 'before' | 'body' | 'end' | 'after' = 'before';
  let pending = '';
  let blanks = 0;

  function skipBlanks(): void {
    const count = pending.search(NOT_BLANK);
    blanks += count;
    if (blanks > MAX_BLANKS) throw overLimit('armor', `${MAX_BLANKS} characters of white space on each side`);
    pending = pending.slice(count);
  }

  function readBeginLine(): void {
    skipBlanks();
    const line = [`${ARMOR_BEGIN}\n`, `${ARMOR_BEGIN}\r\n`].find((whole) =>
      whole.startsWith(pending.slice(0, whole.length)),
    );
    if (!line)
      throw malformed(
        `text whose first line is not exactly ${ARMOR_BEGIN}`,
        pending.startsWith(ARMOR_BEGIN) ? 'damaged-armor' : 'not-age',
        "pass the file's bytes, or its armor alone, with LF or CRLF and no blanks at line ends",
      );
    if (pending.length < line.length) return;
    pending = pending.slice(line.length);
    place = 'body';
    blanks = 0;
  }

  /** Returns the digits of the whole lines. */
  function readBody(): string {
    const lines = [];
    let at = 0;
    for (let end = pending.indexOf('\n'); end >= 0 && pending[at] !== '-'; end = pending.indexOf('\n', at)) {
      const line = pending.slice(at, pending[end - 1] === '\r' ? end - 1 : end);
      if (place === 'end' || !line || line.length > COLUMNS) throw badLines();
      if (line.length < COLUMNS || line[COLUMNS - 1] === '=') place = 'end';
      lines.push(line);
      at = end + 1;
    }
    pending = pending.slice(at);
    if (pending.startsWith(ARMOR_END)) {
      pending = pending.slice(ARMOR_END.length);
      place = 'after';
    } else if (pending[0] === '-' && !ARMOR_END.startsWith(pending)) throw badArmor('with a damaged END line');
    else if (pending.length > COLUMNS + 1) throw badLines();
    return lines.join('');
  }

  const badLines = (): SaltworksError =>
    badArmor('whose lines are not 64 columns wide: it was wrapped, indented, joined or spaced out');

  function read(text: string): Uint8Array {
    pending += text;
    if (place === 'before') readBeginLine();
    const digits = place === 'body' || place === 'end' ? readBody() : '';
    if (place === 'after') {
      skipBlanks();
      if (pending) throw badArmor('with text after its END line', 'pass the armor alone');
    }
    try {
      return fromBase64(digits);
    } catch {
      throw badArmor('that is not canonical base64');
    }
  }

  return {
    add(input) {
      const pieces = [];
      for (let at = 0; at < input.length; at += SLICE_LENGTH) {
        const end = at + SLICE_LENGTH;
        pieces.push(read(typeof input === 'string' ? input.slice(at, end) : textOf(input.subarray(at, end))));
      }
      return concat(...pieces);
    },
    finish() {
      if (place !== 'after') throw cutShort('before the END line of its armor');
    },
  };
}
