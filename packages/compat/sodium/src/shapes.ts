// The rows that many families have in common.
import type { Incremental, Secret } from '@saltworks/core';
import { randomBytes } from '@saltworks/random';
import { define, definePlain } from './define.ts';
import { bytes, CHUNK } from './parameters.ts';
import { createHandle, stateOf } from './state.ts';
import type { CryptoBox, Final, Keygen, RandomKeyPair, SeededKeyPair, StateAddress, Update } from './types.ts';

interface Pair {
  publicKey: Uint8Array;
  secretKey: Secret;
}

const renamed = ({ publicKey, secretKey }: Pair, keyType: string) => ({ publicKey, privateKey: secretKey, keyType });

export function keygen(size: number): Keygen {
  return define([], () => randomBytes(size));
}

export function randomKeyPair(generate: () => Pair, keyType: string): RandomKeyPair {
  return define([], () => renamed(generate(), keyType));
}

export function seededKeyPair(derive: (seed: Uint8Array) => Pair, keyType: string, seedSize = 32): SeededKeyPair {
  return define([[bytes, 'seed', seedSize]], (seed) => renamed(derive(seed), keyType));
}

export function withMac({ ciphertext, tag }: { ciphertext: Uint8Array; tag: Uint8Array }): CryptoBox {
  return { ciphertext, mac: tag };
}

export function init(family: string, create: () => Incremental): () => StateAddress {
  return definePlain([], () => createHandle(family, create()));
}

export function update(family: string): Update {
  return definePlain([stateOf(family), CHUNK], (state: Incremental, chunk) => void state.update(chunk));
}

export function final(family: string): Final {
  return define([stateOf(family)], (state: { digest(): Uint8Array }) => state.digest());
}
