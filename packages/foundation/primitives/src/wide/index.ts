// The kernels of the curve and of Poly1305 once more, with 128-bit products. Only an adapter imports them.
import type { WasmSource } from '@saltworks/core/internal';
import { wasm as edwards25519 } from '../curve25519/edwards25519/generated/kernel.ts';
import { wasm as x25519 } from '../curve25519/x25519/generated/kernel.ts';
import { wasm as chacha20poly1305 } from '../stream/chacha20poly1305/generated/kernel.ts';
import { wasm as poly1305 } from '../stream/poly1305/generated/kernel.ts';
import { wasm as salsa20poly1305 } from '../stream/salsa20poly1305/generated/kernel.ts';
import { wasm as wideChacha20poly1305 } from './generated/chacha20poly1305-wide.ts';
import { wasm as wideEdwards25519 } from './generated/edwards25519-wide.ts';
import { wasm as widePoly1305 } from './generated/poly1305-wide.ts';
import { wasm as wideSalsa20poly1305 } from './generated/salsa20poly1305-wide.ts';
import { wasm as wideX25519 } from './generated/x25519-wide.ts';
import * as known from './known-answers.ts';

export type { KernelPlatform } from '../kernel/replaceable.ts';

/** The wide build of `wasm`, if it has one that this engine compiles, and runs to the known answer. */
export function wideKernelFor(wasm: WasmSource): object | undefined {
  const [wide, givesKnownAnswer] =
    new Map<WasmSource, [string | undefined, known.KnownAnswer]>([
      [x25519, [wideX25519, known.checkX25519]],
      [edwards25519, [wideEdwards25519, known.checkEdwards25519]],
      [poly1305, [widePoly1305, known.checkPoly1305]],
      [salsa20poly1305, [wideSalsa20poly1305, known.checkSalsa20Poly1305]],
      [chacha20poly1305, [wideChacha20poly1305, known.checkChacha20Poly1305]],
    ]).get(wasm) ?? [];
  if (!wide) return undefined;
  // Not `compileWasm` or `instantiateWasm`, which would take a refusal to mean that no Wasm runs here.
  try {
    const module = new WebAssembly.Module(Uint8Array.from(wide, (character) => character.charCodeAt(0)));
    return givesKnownAnswer?.(new WebAssembly.Instance(module)) ? module : undefined;
  } catch {
    return undefined;
  }
}
