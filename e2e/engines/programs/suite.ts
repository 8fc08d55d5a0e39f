import { type Report, type RunOptions, runVectors, type VectorFile } from '@saltworks/vectors';
import { watchNative } from '@saltworks/vectors/watch-native';

export interface SuiteInput extends RunOptions {
  files: VectorFile[];
  withAdapter: boolean;
}

export interface SuiteReport extends Report {
  /** Those of the platform's native algorithms that computed something. */
  nativeThatRan: string[];
}

export type Suite = (input: SuiteInput) => SuiteReport;

/** The program that runs the vectors, after `install` if the input asks for the adapter. */
export function suite(install?: () => unknown): Suite {
  return ({ files, withAdapter, ...options }) => {
    if (withAdapter) install?.();
    const ran = watchNative();
    const report = runVectors(files, options);
    return { ...report, nativeThatRan: report.platform.native.filter((algorithm) => ran.has(algorithm)) };
  };
}
