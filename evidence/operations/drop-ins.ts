// One valid call of each function of the drop-ins, which can be made of the originals too.
import original from 'tweetnacl';
import type { Library } from '../../packages/compat/sodium/test/parameters.ts';
import { SIGNATURES } from '../../packages/compat/sodium/test/signatures.ts';
import { seededBytes } from '../../tools/testing/seeded.ts';

export interface DropInCall {
  readonly name: string;
  readonly parameters: unknown[];
  /** The parameter that is a message or a password, if there is one. */
  readonly message?: Uint8Array | undefined;
  /** libsodium.js draws 32-bit words for it, not bytes. */
  readonly drawsWords?: boolean | undefined;
  call(libraries: { sodium: unknown; nacl: unknown }, parameters: unknown[]): unknown;
}

export const SODIUM_CALLS: DropInCall[] = Object.entries(SIGNATURES).map(
  ([name, { parameters, reveal, drawsWords }]) => ({
    name: `sodium.${name}`,
    parameters: Object.values(parameters).map(({ usual }) => usual),
    message: (parameters.message ?? parameters.password)?.usual as Uint8Array | undefined,
    drawsWords,
    call({ sodium }, given) {
      const library = sodium as Library;
      const withStates = given.map((value) => (typeof value === 'function' ? value(library) : value));
      const result = library[name](...withStates);
      return reveal ? reveal(library, result, withStates) : result;
    },
  }),
);

const [message, nonce, key] = [100, 24, 32].map((length) => seededBytes(length, length));
const peer = original.scalarMult.base(seededBytes(32, 'peer'));
const signer = original.sign.keyPair.fromSeed(key);

export const TWEETNACL_CALLS: DropInCall[] = Object.entries({
  randomBytes: [40],
  secretbox: [message, nonce, key],
  'secretbox.open': [original.secretbox(message, nonce, key), nonce, key],
  scalarMult: [key, peer],
  'scalarMult.base': [key],
  box: [message, nonce, peer, key],
  'box.before': [peer, key],
  'box.open': [original.box(message, nonce, peer, key), nonce, peer, key],
  'box.keyPair': [],
  'box.keyPair.fromSecretKey': [key],
  sign: [message, signer.secretKey],
  'sign.open': [original.sign(message, signer.secretKey), signer.publicKey],
  'sign.detached': [message, signer.secretKey],
  'sign.detached.verify': [message, original.sign.detached(message, signer.secretKey), signer.publicKey],
  'sign.keyPair': [],
  'sign.keyPair.fromSecretKey': [signer.secretKey],
  'sign.keyPair.fromSeed': [key],
  hash: [message],
  verify: [key, key],
  'lowlevel.crypto_hash': [new Uint8Array(64), message, 90],
  'lowlevel.crypto_onetimeauth': [new Uint8Array(20), 4, message, 3, 90, key],
  'lowlevel.crypto_stream_xor': [new Uint8Array(100), 5, message, 3, 90, nonce, key],
  'lowlevel.crypto_box': [new Uint8Array(100), message, 100, nonce, peer, key],
  'lowlevel.crypto_sign': [new Uint8Array(164), message, 100, signer.secretKey],
}).map(([path, parameters]) => ({
  name: `nacl.${path}`,
  parameters,
  call: ({ nacl }, given) =>
    path.split('.').reduce((parent, name) => Reflect.get(parent, name), nacl as Library[string])(...given),
}));
