// A cell is one property of one kernel. It is proved only if each of its claims is, and it has no gap.
import { readFileSync } from 'node:fs';
import { type Claim, PROPERTIES, type Property } from './claim.ts';
import { forgetQuotients } from './kinds/integers.ts';
import { forgetWords } from './kinds/mixing.ts';
import { decode } from './wasm/decode.ts';
import { forgetTerms, NotProved } from './wasm/terms.ts';

export interface Cell {
  readonly kernel: string;
  readonly property: Property;
  readonly claims: Claim[];
}

export function cellsOf(claims: readonly Claim[]): Cell[] {
  const kernels = [...new Set(claims.map(({ kernel }) => kernel))].sort();
  const cells = kernels.flatMap((kernel) =>
    (Object.keys(PROPERTIES) as Property[]).map((property) => ({
      kernel,
      property,
      claims: claims.filter((claim) => claim.kernel === kernel && claim.property === property),
    })),
  );
  return cells.filter((cell) => cell.claims.length > 0);
}

export const verdictOf = ({ claims }: Cell): string =>
  claims.some((claim) => 'gap' in claim) ? 'tested only' : 'proved';

/** Gives nothing if the claim holds of the kernel, a file or its bytes, and else why it is not proved. */
export async function refusalOf(claim: Claim, kernel?: string | Uint8Array): Promise<string | undefined> {
  if ('gap' in claim) return undefined;
  try {
    if (claim.scripts) await claim.prove(claim.scripts());
    else await claim.prove(decode(typeof kernel === 'string' ? readFileSync(kernel) : (kernel as Uint8Array)));
    return undefined;
  } catch (error) {
    return error instanceof NotProved ? error.message : `the prover stopped: ${(error as Error).stack}`;
  } finally {
    forgetTerms();
    forgetQuotients();
    forgetWords();
  }
}
