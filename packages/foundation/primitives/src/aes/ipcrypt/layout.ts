export * from './generated/regions.ts';

export const BLOCK_BYTES = 16;
/** The kernels run AES-128 in two lanes, each with its own key and block. */
export const PAIR_BYTES = 32;
export const ROUNDS = 10;

export interface Aes128Exports {
  /** Stores the XOR of two blocks. */
  xor(to: number, left: number, right: number): void;
  /** Call this once, after writing the keys and the tweak. */
  expandKeys(): void;
  /** `expandKeys` and then `encrypt`. Each waits on its own last round, so Wasm does both in little more time than one. */
  expandAndEncrypt(): void;
  /** Encrypts both blocks in place. */
  encrypt(): void;
  /** Decrypts the first block in place, and may spoil the second. */
  decrypt(): void;
}
