// Turns text as people save it into ASCII bytes, which can be wiped as a string cannot. Time depends on where line
// ends and characters beyond ASCII are, and not on the other characters.
import { allocateUnmoving } from '@saltworks/core/internal';
import { hasAt, oneOf, same } from './masks.ts';

export const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
/** Stands for a character that ends a line in some programs and not in others. */
export const ODD_BREAK = 0x0b;
/** Curly quotes keep codes of their own, so that one inside a JSON string does not end it. */
export const CURLY_QUOTE = 0x93;
const CURLY_APOSTROPHE = 0x92;
export const BLANKS = ' \t\n\v';
export const QUOTES = '"\'`\x92\x93';
/** NUL, the DOS end-of-file mark, the zero-width space and the byte-order mark. */
const INVISIBLE = '\0\x1a\u200b\ufeff';

type Emit = (code: number) => void;

/**
 * Tells how text was saved from its first four bytes, so nothing later in a file changes how it is read. Without a
 * byte-order mark, UTF-16 shows in the zero half of the first character, or of the one after a curly quote.
 */
export function encodingOf(file: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  const isHigh = (at: number): number => hasAt(file, at, '\0') | (hasAt(file, at, ' ') & hasAt(file, at + 2, '\0'));
  if (hasAt(file, 0, '\xfe\xff')) return 'utf-16be';
  if (hasAt(file, 0, '\xff\xfe') | (isHigh(1) & ~hasAt(file, 0, '\0'))) return 'utf-16le';
  return isHigh(0) ? 'utf-16be' : 'utf-8';
}

/** Where `code` next stands, or the length. `indexOf` would hand a key's digits to the engine's own search. */
export function find(ascii: Uint8Array, code: number, from = 0): number {
  let at = from;
  while (at < ascii.length && !same(ascii[at], code)) at++;
  return at;
}

export const hasSeveralLines = (ascii: Uint8Array): boolean => find(ascii, LINE_FEED) < ascii.length - 1;

/** For short text that is public. */
export const stringOf = (ascii: Uint8Array): string => Reflect.apply(String.fromCharCode, undefined, ascii);

/**
 * A byte that starts no sequence of two or three stands for itself, as in Latin-1. Such a 0x85 is no line break, though:
 * it is part of an emoji, or the ellipsis of Windows.
 */
function readUtf8(file: Uint8Array, emit: Emit): void {
  const continues = (index: number): boolean => file[index] >> 6 === 2;
  for (let index = 0; index < file.length; index++) {
    const lead = file[index];
    if (lead >> 5 === 6 && continues(index + 1)) emit(Math.max(0x80, ((lead & 31) << 6) | (file[++index] & 63)));
    else if (lead >> 4 === 14 && continues(index + 1) && continues(index + 2)) {
      emit(Math.max(0x80, ((lead & 15) << 12) | ((file[++index] & 63) << 6) | (file[++index] & 63)));
    } else emit(lead === 0x85 ? 0x80 : lead);
  }
}

function readCharacters(input: string | Uint8Array, emit: Emit): void {
  if (typeof input === 'string') {
    for (let index = 0; index < input.length; index++) emit(input.charCodeAt(index));
    return;
  }
  const encoding = encodingOf(input);
  const high = +(encoding === 'utf-16le');
  if (encoding === 'utf-8') readUtf8(input, emit);
  else for (let at = 0; at < input.length; at += 2) emit((input[at + high] << 8) | input[at + 1 - high]);
}

function standIn(code: number): number {
  if (code === 0xa0) return 0x20;
  if (oneOf(code, '\f\x85\u2028\u2029')) return ODD_BREAK;
  if (oneOf(code, '\u2018\u2019')) return CURLY_APOSTROPHE;
  if (oneOf(code, '\u201c\u201d')) return CURLY_QUOTE;
  return code < 0x80 ? code : 0x3f;
}

/**
 * Reads a string, or a file in UTF-8 or UTF-16. Every line end becomes LF and invisible marks are dropped. A no-break
 * space becomes a plain one, and all else beyond ASCII but curly quotes becomes `?`. The result is the caller's to wipe.
 */
export function asciiOf(input: string | Uint8Array): Uint8Array {
  const ascii = allocateUnmoving(input.length);
  let length = 0;
  readCharacters(input, (code) => {
    if (code >= 0x20 && code < 0x80) ascii[length++] = code;
    else if (!oneOf(code, INVISIBLE)) {
      length += same(code, LINE_FEED) & same(ascii[length - 1] | 0, CARRIAGE_RETURN);
      ascii[length++] = standIn(code);
    }
  });
  // A lone CR ends a line, unless LF does that in this file.
  const forReturn = hasSeveralLines(ascii.subarray(0, length)) ? ODD_BREAK : LINE_FEED;
  for (let at = 0; at < length; at++) ascii[at] ^= same(ascii[at], CARRIAGE_RETURN) & (CARRIAGE_RETURN ^ forReturn);
  return ascii.subarray(0, length);
}
