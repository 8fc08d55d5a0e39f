import type { Row } from '../row.ts';
import { BOX_ROWS } from './box.ts';
import { HAZMAT_ROWS } from './hazmat.ts';
import { PWHASH_ROWS } from './pwhash.ts';
import { SEALED_BOX_ROWS } from './sealed-box.ts';
import { SECRETBOX_ROWS } from './secretbox.ts';
import { SECRETSTREAM_ROWS } from './secretstream.ts';
import { SIGN_ROWS } from './sign.ts';

/** Every family of rows, in the order of the table. */
export const ROWS: Row[] = [
  ...SECRETBOX_ROWS,
  ...BOX_ROWS,
  ...SEALED_BOX_ROWS,
  ...SIGN_ROWS,
  ...SECRETSTREAM_ROWS,
  ...HAZMAT_ROWS,
  ...PWHASH_ROWS,
];
