import type { BlockHash } from '../block-hash/driver.ts';
import { defineSha2 } from '../sha2/block-hash.ts';
import type { Exports } from '../sha2/layout.ts';
import { bindCompress, PRESET } from './generated/compress.ts';
import { wasm } from './generated/kernel.ts';

export const SHA512: BlockHash<Exports> = /* @__PURE__ */ defineSha2(128, PRESET, wasm, bindCompress);
