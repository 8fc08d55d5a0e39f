// One valid call of every public function: those of the packages, and those of both drop-ins.
import type { Platform } from '@saltworks/core';
import { seededSource } from '../../tools/testing/seeded.ts';
import { type DropInCall, SODIUM_CALLS, TWEETNACL_CALLS } from '../operations/drop-ins.ts';
import { comparable, OPERATIONS, prepare } from '../operations/index.ts';
import type * as everything from './libraries.ts';

export type Libraries = typeof everything;

export interface FieldCall extends Omit<DropInCall, 'call'> {
  call(libraries: Libraries, parameters: unknown[]): unknown;
}

export function packageCalls(messageLength?: number): FieldCall[] {
  return OPERATIONS.map((operation, index) => {
    const { parameters, plaintexts } = prepare(operation, 0, messageLength);
    return {
      name: operation.name,
      parameters,
      message: plaintexts.find((plaintext) => parameters.includes(plaintext)),
      call: (libraries, given) => libraries.OPERATIONS[index].call(...given),
    };
  });
}

export const CALLS: FieldCall[] = [...packageCalls(), ...SODIUM_CALLS, ...TWEETNACL_CALLS];

/** What a call returned and what it left in its parameters, given the same random bytes each time. */
export async function effectsOf(
  { call }: FieldCall,
  libraries: Libraries,
  parameters: unknown[],
  platform?: Platform,
): Promise<{ result: unknown; after: unknown }> {
  const { setPlatform } = libraries.saltworks.core;
  setPlatform({ name: 'seeded', ...platform, random: seededSource('field') });
  try {
    return { result: comparable(await call(libraries, parameters)), after: comparable(parameters) };
  } finally {
    setPlatform({ name: 'default' });
  }
}
