import type { Field } from '../field25519/field.ts';
import { invert } from '../field25519/powers.ts';
import { A, B, C, D, POINT, POWER_WORK, X1, X2, X3, Z2, Z3 } from './layout.ts';

const STEPS = 255;
/** (486662 - 2) / 4. */
const A24 = 121665;

/**
 * The Montgomery ladder of RFC 7748, section 5. No factor weighs more than 2. Neighbouring operations are independent
 * wherever they can be, so that the processor overlaps them.
 *
 * @param swapAt Gives the XOR of the scalar's bits 254 - step and 255 - step.
 */
export function ladder<Word>(field: Field<Word>, swapAt: (step: Word) => Word): void {
  const { add, sub, mul, square, mulSmall, setSmall, swap } = field;
  field.fromBytes(X1, POINT);
  setSmall(X2, 1);
  setSmall(Z2, 0);
  mulSmall(X3, X1, 1);
  setSmall(Z3, 1);
  field.repeat(STEPS, (step) => {
    const bit = swapAt(step);
    swap(X2, X3, bit);
    swap(Z2, Z3, bit);
    add(A, X2, Z2);
    sub(B, X2, Z2);
    add(C, X3, Z3);
    sub(D, X3, Z3);
    mul(D, D, A); // DA
    mul(C, C, B); // CB
    square(A, A); // AA
    square(B, B); // BB
    add(X3, D, C);
    sub(Z3, D, C);
    sub(C, A, B); // E
    square(Z3, Z3);
    mulSmall(D, C, A24);
    square(X3, X3);
    add(D, D, A);
    mul(X2, A, B);
    mul(Z2, C, D);
    mul(Z3, Z3, X1);
  });
  // A clamped scalar is even, so no last swap is due.
  invert(field, Z2, Z2, POWER_WORK);
  mul(X2, X2, Z2);
  field.toBytes(POINT, X2);
}
