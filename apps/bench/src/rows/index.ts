import type { Row } from '../row.ts';
import { BOX_ROWS } from './box.ts';
import { SEALED_BOX_ROWS } from './sealed-box.ts';
import { SECRETBOX_ROWS } from './secretbox.ts';

/** Every family of rows, in the order of the table. */
export const ROWS: Row[] = [...SECRETBOX_ROWS, ...BOX_ROWS, ...SEALED_BOX_ROWS];
