// Plain arithmetic from which the hard cases are derived.

export function modulo(value: bigint, modulus: bigint): bigint {
  return ((value % modulus) + modulus) % modulus;
}

export function power(base: bigint, exponent: bigint, modulus: bigint): bigint {
  if (exponent === 0n) return 1n;
  const root = power(base, exponent >> 1n, modulus);
  return modulo(root * root * (exponent & 1n ? base : 1n), modulus);
}

export function inverse(value: bigint, prime: bigint): bigint {
  return power(value, prime - 2n, prime);
}

export function toLittleEndian(value: bigint, length: number): Uint8Array {
  return Uint8Array.from({ length }, (_, index) => Number((value >> BigInt(8 * index)) & 0xffn));
}

export function fromLittleEndian(bytes: Uint8Array): bigint {
  return bytes.reduceRight((value, byte) => (value << 8n) | BigInt(byte), 0n);
}
