// The formulas of RFC 7748 and RFC 8032, on polynomials that stand for numbers modulo p.
import { difference, exactly, type Integer, product, sum, times } from '../../kinds/integers.ts';
import { P } from '../field/limbs.ts';

export const moduloP = (value: bigint): bigint => ((value % P) + P) % P;

function power(base: bigint, exponent: bigint): bigint {
  return exponent ? moduloP(power(moduloP(base * base), exponent >> 1n) * (exponent & 1n ? base : 1n)) : 1n;
}

export const inverse = (value: bigint): bigint => power(value, P - 2n);
const square = (a: Integer): Integer => product(a, a);

/** One turn of the loop in RFC 7748, section 5, on x_1, x_2, z_2, x_3 and z_3. */
export function ladderStep([x1, ...pairs]: readonly Integer[], swap: boolean): Integer[] {
  const [x2, z2, x3, z3] = swap ? [...pairs.slice(2), ...pairs.slice(0, 2)] : pairs;
  const [A, B, C, D] = [sum(x2, z2), difference(x2, z2), sum(x3, z3), difference(x3, z3)];
  const [AA, BB, DA, CB] = [square(A), square(B), product(D, A), product(C, B)];
  const E = difference(AA, BB);
  const doubled = [product(AA, BB), product(E, sum(AA, times(E, (486662 - 2) / 4)))];
  return [x1, ...doubled, square(sum(DA, CB)), product(x1, square(difference(DA, CB)))];
}

/** X, Y, Z and T. */
export type Point = readonly Integer[];

// RFC 8032, section 5.1.
export const curveD = (): Integer => exactly(moduloP(-121665n * inverse(121666n)));
const BASE_X = 15112221349535400772501151409588531511454012693041857206046113283949847762202n;
const BASE_Y = 46316835694926478169428394003475163141307993866256225615783033603165251855960n;
export const BASE: Point = [BASE_X, BASE_Y, 1n, BASE_X * BASE_Y].map(exactly);
export const IDENTITY: Point = [0, 1, 1, 0].map(exactly);

const finish = (E: Integer, F: Integer, G: Integer, H: Integer): Point => [
  product(E, F),
  product(G, H),
  product(F, G),
  product(E, H),
];

/** RFC 8032, section 5.1.4. */
export function added([X1, Y1, Z1, T1]: Point, [X2, Y2, Z2, T2]: Point, d: Integer): Point {
  const A = product(difference(Y1, X1), difference(Y2, X2));
  const B = product(sum(Y1, X1), sum(Y2, X2));
  const C = product(times(T1, 2), product(d, T2));
  const D = product(times(Z1, 2), Z2);
  return finish(difference(B, A), difference(D, C), sum(D, C), sum(B, A));
}

/** RFC 8032, section 5.1.4. */
export function doubled([X1, Y1, Z1]: Point): Point {
  const [A, B, C] = [square(X1), square(Y1), times(square(Z1), 2)];
  const [H, G] = [sum(A, B), difference(A, B)];
  return finish(difference(H, square(sum(X1, Y1))), sum(C, G), G, H);
}

export const negated = ([X, Y, Z, T]: Point): Point => [times(X, -1), Y, Z, times(T, -1)];

/** How the kernels hold a point that is to be added. */
export const addendOf = ([X, Y, Z, T]: Point, d: Integer): Integer[] => [
  sum(Y, X),
  difference(Y, X),
  product(times(d, 2), T),
  Z,
];
