// libsodium has no VRF. Draft 03 is recorded from Cardano's fork; RFC 9381 is computed from its section 5, with noble.
import { readFileSync } from 'node:fs';
import { ed25519, ed25519_hasher } from '@noble/curves/ed25519.js';
import { sha512 } from '@noble/hashes/sha2.js';
import { toHex } from '../../src/format.ts';
import { type Family, vector, verdict, wrongSizes } from '../cases.ts';
import { L } from '../curve25519.ts';
import { torsion } from '../edwards25519.ts';
import { flipped, joined } from '../inputs.ts';
import { fromLittleEndian, toLittleEndian } from '../modular.ts';

const { BASE, ZERO } = ed25519.Point;
const VERIFY = 'vrf.rfc9381.verify';
const DST = 'ECVRF_edwards25519_XMD:SHA-512_ELL2_NU_\x04';

const hash = (domain: number, ...parts: Uint8Array[]) =>
  sha512(joined(Uint8Array.of(4, domain), ...parts, Uint8Array.of(0)));

/** A proof by the scalar `x`, with `offset` added to the key and to Gamma. It holds if c times `offset` is zero. */
function prove(x: bigint, prefix: Uint8Array, m: Uint8Array, offset = ZERO) {
  const pk = BASE.multiplyUnsafe(x).add(offset).toBytes();
  const h = ed25519_hasher.encodeToCurve(joined(pk, m), { DST });
  const gamma = h.multiplyUnsafe(x).add(offset);
  const k = fromLittleEndian(sha512(joined(prefix, h.toBytes()))) % L;
  const c = hash(2, pk, ...[h, gamma, BASE.multiply(k), h.multiply(k)].map((point) => point.toBytes())).slice(0, 16);
  const proof = joined(gamma.toBytes(), c, toLittleEndian((k + fromLittleEndian(c) * x) % L, 32));
  return { pk, proof, output: hash(3, gamma.clearCofactor().toBytes()) };
}

export const cases: Family = function* (random) {
  const recorded = JSON.parse(readFileSync(new URL('../recordings/vrf-draft03.json', import.meta.url), 'utf8'));
  for (const list of ['cases', 'verifyCases']) {
    for (const entry of recorded[list])
      yield vector(`vrf-draft03/${list}`, { str: JSON.stringify(entry) }, true, 'recorded');
  }

  for (const length of [0, 1, 32, 33, 128, 200]) {
    const [seed, message] = [random(32), random(length)];
    const { scalar, prefix } = ed25519.utils.getExtendedPublicKey(seed);
    const { pk, proof, output } = prove(scalar, prefix, message);
    const fields = Object.entries({ seed, publicKey: pk, message, proof, output }).map(([name, bytes]) => [
      name,
      toHex(bytes),
    ]);
    yield vector('vrf-rfc9381/cases', { str: JSON.stringify(Object.fromEntries(fields)) }, true);
  }

  const [x, m] = [fromLittleEndian(random(64)) % L, random(20)];
  const refused = (pk: Uint8Array, proof: Uint8Array, note: string) =>
    verdict(VERIFY, { proof, m, pk }, false, 'AUTHENTICATION_FAILED', note);
  const { pk, proof } = prove(x, random(32), m);
  for (const bit of [255, 256, 384]) yield refused(pk, flipped(proof, bit), `bit ${bit} is flipped`);
  yield refused(pk, joined(proof.slice(0, 48), toLittleEndian(fromLittleEndian(proof.slice(48)) + L, 32)), 's + L');
  yield* wrongSizes(VERIFY, { proof, m, pk }, 'pk');

  const orderEight = ed25519.Point.fromBytes(torsion()[1]);
  function steered(scalar: bigint, residue: number) {
    for (;;) {
      const made = prove(scalar, random(32), m, orderEight);
      if (made.proof[32] % 8 === residue) return made;
    }
  }
  const [holding, failing, weak] = [steered(x, 0), steered(x, 5), steered(0n, 0)];
  yield vector(
    VERIFY,
    { proof: holding.proof, m, pk: holding.pk },
    holding.output,
    'mixed order, and the equations hold',
  );
  yield refused(failing.pk, failing.proof, 'mixed order, and the equations hold only with c negated modulo L');
  yield refused(weak.pk, weak.proof, 'a key of small order, and the equations hold');
};
