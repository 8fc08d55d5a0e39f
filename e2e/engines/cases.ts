import type { Case, VectorFile } from '@saltworks/vectors';
import { loadVectors } from '@saltworks/vectors/load';

/** Argon2 blocks, counting every pass, beyond which a case is heavy. */
const HEAVY_BLOCKS = 4096;

function argon2Blocks({ fn, args: { opslimit, memlimit, str } }: Case): number {
  if (fn === 'crypto_pwhash') return (Number(opslimit) * Number(memlimit)) / 1024;
  // A string with any other shape is refused before it costs anything.
  const costs = /^\$argon2id?\$v=19\$m=(\d+),t=(\d+),p=\d+(\$[\w+/]+){2}$/.exec(String(str));
  return costs && fn.endsWith('_str_verify') ? Number(costs[1]) * Number(costs[2]) : 0;
}

/** Every vector file. Outside files do not say which of their cases are heavy, so that is worked out here. */
export function loadCases(): VectorFile[] {
  const weigh = (vector: Case): Case => (argon2Blocks(vector) > HEAVY_BLOCKS ? { ...vector, heavy: true } : vector);
  return loadVectors().map((file) => (file.outside ? { ...file, cases: file.cases.map(weigh) } : file));
}
