import { shippedFiles } from '../../proofs/kernels.ts';

/** The kernels that run here. Node lacks the instructions of the wide ones, which have the same drivers. */
export const KERNEL_FILES: string[] =
  process.env.BACK_END === 'wasm' ? shippedFiles().filter((file) => !file.endsWith('-wide.wasm')) : [];
