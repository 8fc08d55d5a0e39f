// Text is worked on as arrays of UTF-16 code units, because an array can be wiped and a string cannot.
import { SaltworksError } from '@saltworks/core';
import { allocate } from '@saltworks/core/internal';

/** Engines limit how many arguments one call may have. */
const UNITS_PER_CALL = 4096;

export function allocateUnits(length: number): Uint16Array {
  return new Uint16Array(allocate(2 * length).buffer);
}

export function unitsOf(text: string): Uint16Array {
  const units = allocateUnits(text.length);
  for (let index = 0; index < units.length; index++) units[index] = text.charCodeAt(index);
  return units;
}

/** Makes a string of `units`, and wipes them. */
export function takeString(units: Uint8Array | Uint16Array): string {
  let text = '';
  try {
    for (let start = 0; start < units.length; start += UNITS_PER_CALL) {
      text += Reflect.apply(String.fromCharCode, undefined, units.subarray(start, start + UNITS_PER_CALL));
    }
    return text;
  } catch (cause) {
    throw new SaltworksError('LIMIT_EXCEEDED', `cannot make a string of ${units.length} characters`, { cause });
  } finally {
    units.fill(0);
  }
}
