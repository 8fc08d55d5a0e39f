import { type Report, type RunOptions, runVectors, type VectorFile } from '@saltworks/vectors';

export interface SuiteInput extends RunOptions {
  files: VectorFile[];
  withAdapter: boolean;
}

export type Suite = (input: SuiteInput) => Report;

/** The program that runs the vectors, after `install` if the input asks for the adapter. */
export function suite(install?: () => unknown): Suite {
  return ({ files, withAdapter, ...options }) => {
    if (withAdapter) install?.();
    return runVectors(files, options);
  };
}
