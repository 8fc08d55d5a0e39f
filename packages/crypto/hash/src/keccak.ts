// noble's sponge, in the shape of our own primitives' states.
import { Keccak } from '@noble/hashes/sha3.js';
import type { HashState } from '@saltworks/core/internal';

export interface Sponge extends HashState {
  /** Fills `out` with the next bytes of output. `update` must not follow. */
  squeeze(out: Uint8Array): void;
}

/** When a domain above 0x7f lands on a block's last byte, noble pads into a second block and libsodium does not. */
class OneBlockPadding extends Keccak {
  protected override finish(): void {
    if (this.finished) return;
    this.finished = true;
    this.state[this.pos] ^= this.suffix;
    this.state[this.blockLen - 1] ^= 0x80;
    this.keccak();
  }
}

/** `rate` is in bytes; `domain` is the byte that follows the message. */
export function createSponge(rate: number, rounds: number, domain: number): Sponge {
  const keccak = new OneBlockPadding(rate, domain, 0, true, rounds);
  return {
    // A view of our own, since noble refuses another realm's Buffer.
    update: (bytes) => keccak.update(new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length)),
    squeeze: (out) => keccak.xofInto(out),
    digest(out) {
      keccak.xofInto(out);
      keccak.destroy();
    },
    wipe: () => keccak.destroy(),
  };
}
