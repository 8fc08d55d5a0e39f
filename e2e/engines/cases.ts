import type { Case, VectorFile } from '@saltworks/vectors';
import { loadVectors } from '@saltworks/vectors/load';

/** KiB of memory filled, counting every pass, beyond which a case is heavy. */
const HEAVY_KIBIBYTES = 4096;

function argon2Kibibytes({ fn, args: { opslimit, memlimit, str } }: Case): number {
  if (fn === 'crypto_pwhash') return (Number(opslimit) * Number(memlimit)) / 1024;
  // A string with any other shape is refused before it costs anything.
  const costs = /^\$argon2id?\$v=19\$m=(\d+),t=(\d+),p=\d+(\$[\w+/]+){2}$/.exec(String(str));
  return costs && fn.endsWith('_str_verify') ? Number(costs[1]) * Number(costs[2]) : 0;
}

const SCRYPT = 'crypto_pwhash_scryptsalsa208sha256';
const SCRYPT_DIGITS = './0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';

/** Each of `p` lanes makes two passes over `N` blocks of 128 `r` bytes. The limit on operations is 4 `N` `r` `p`. */
function scryptKibibytes({ fn, args: { opslimit, N, r, p, str } }: Case): number {
  if (fn === SCRYPT) return Number(opslimit) / 16;
  if (fn === `${SCRYPT}_ll`) return (Number(N) * Number(r) * Number(p)) / 4;
  const costs = /^\$7\$([./\dA-Za-z])([./\dA-Za-z]{5})([./\dA-Za-z]{5}).{43}\$.{43}$/.exec(String(str));
  if (!costs || fn !== `${SCRYPT}_str_verify`) return 0;
  const [log2N, blockSize, lanes] = costs
    .slice(1)
    .map((digits) => [...digits].reduceRight((value, digit) => 64 * value + SCRYPT_DIGITS.indexOf(digit), 0));
  return (2 ** log2N * blockSize * lanes) / 4;
}

/** Every vector file. Outside files do not say which of their cases are heavy, so that is worked out here. */
export function loadCases(): VectorFile[] {
  const weigh = (vector: Case): Case =>
    argon2Kibibytes(vector) + scryptKibibytes(vector) > HEAVY_KIBIBYTES ? { ...vector, heavy: true } : vector;
  return loadVectors().map((file) => (file.outside ? { ...file, cases: file.cases.map(weigh) } : file));
}
