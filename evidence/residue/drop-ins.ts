// The main calls of the stand-ins for libsodium.js and tweetnacl.
import sodium from '@saltworks/sodium';
import nacl from '@saltworks/tweetnacl';
import { boxKeyPair, boxKeys } from '../operations/ciphers.ts';
import { type Draw, keyed, noArguments, type Operation, operation } from '../operations/operation.ts';

type Arguments = (draw: Draw) => unknown[];
type Method = (...parameters: unknown[]) => Uint8Array;

const methodAt = (path: string) =>
  path.split('.').reduce((owner, name) => Reflect.get(owner, name), { sodium, nacl }) as unknown as Method;
const call = (path: string, makeArguments: Arguments) => operation(methodAt(path), makeArguments, { variant: path });
const inSteps = (variant: string, steps: (...parameters: Uint8Array[]) => unknown, makeArguments: Arguments) =>
  operation(steps, makeArguments, { variant });

/** `open` takes what `seal` gave, and then the same further arguments. */
function bothWays(seal: string, open: string, further: Arguments): Operation[] {
  return [
    call(seal, (draw) => [draw.plaintext(), ...further(draw)]),
    call(open, (draw) => {
      const rest = further(draw);
      return [methodAt(seal)(draw.plaintext(), ...rest), ...rest];
    }),
  ];
}

const key: Arguments = (draw) => [draw.key(32)];
const forSecretbox: Arguments = (draw) => [draw.fixed(24), draw.key(32)];
const forBox: Arguments = (draw) => [draw.fixed(24), ...boxKeys(draw)];
const signingKey = (draw: Draw) => nacl.sign.keyPair.fromSeed(draw.key(32)).secretKey;
const signing: Arguments = (draw) => [draw.plaintext(), signingKey(draw)];

function aead(name: string, nonceBytes: number): Operation[] {
  const [seal, open] = ['encrypt', 'decrypt'].map((way) => `sodium.crypto_aead_${name}_${way}`);
  const sealing: Arguments = (draw) => [draw.plaintext(), draw.fixed(13), null, draw.fixed(nonceBytes), draw.key(32)];
  return [
    call(seal, sealing),
    call(open, (draw) => {
      const parameters = sealing(draw);
      return [null, methodAt(seal)(...parameters), parameters[1], ...parameters.slice(3)];
    }),
  ];
}

function streamBothWays(message: Uint8Array, secretKey: Uint8Array): unknown {
  const { state, header } = sodium.crypto_secretstream_xchacha20poly1305_init_push(secretKey);
  const frame = sodium.crypto_secretstream_xchacha20poly1305_push(state, message, null, 3);
  const reader = sodium.crypto_secretstream_xchacha20poly1305_init_pull(header, secretKey);
  return [header, frame, sodium.crypto_secretstream_xchacha20poly1305_pull(reader, frame, null)];
}

export const DROP_INS: Operation[] = [
  ...['nacl.box.keyPair', 'nacl.sign.keyPair'].map((path) => call(path, noArguments)),
  ...['nacl.box.keyPair.fromSecretKey', 'nacl.sign.keyPair.fromSeed', 'nacl.scalarMult.base'].map((path) =>
    call(path, key),
  ),
  ...bothWays('nacl.secretbox', 'nacl.secretbox.open', forSecretbox),
  ...bothWays('nacl.box', 'nacl.box.open', forBox),
  ...['nacl.box.before', 'sodium.crypto_box_beforenm'].map((path) => call(path, boxKeys)),
  ...['nacl.scalarMult', 'sodium.crypto_scalarmult'].map((path) => call(path, (draw) => boxKeys(draw).reverse())),
  ...['nacl.sign', 'nacl.sign.detached', 'sodium.crypto_sign', 'sodium.crypto_sign_detached'].map((path) =>
    call(path, signing),
  ),
  ...['nacl.hash', 'sodium.crypto_hash', 'sodium.to_hex', 'sodium.to_base64'].map((path) =>
    call(path, (draw) => [draw.plaintext()]),
  ),

  ...['box', 'sign', 'kx'].flatMap((family) => [
    call(`sodium.crypto_${family}_keypair`, noArguments),
    call(`sodium.crypto_${family}_seed_keypair`, key),
  ]),
  call('sodium.crypto_secretbox_keygen', noArguments),
  ...bothWays('sodium.crypto_secretbox_easy', 'sodium.crypto_secretbox_open_easy', forSecretbox),
  ...bothWays('sodium.crypto_box_easy', 'sodium.crypto_box_open_easy', forBox),
  call('sodium.crypto_box_seal', (draw) => [draw.plaintext(), boxKeys(draw)[0]]),
  call('sodium.crypto_box_seal_open', (draw) => {
    const { publicKey, secretKey } = boxKeyPair(draw);
    return [sodium.crypto_box_seal(draw.plaintext(), publicKey), publicKey, secretKey];
  }),
  ...aead('xchacha20poly1305_ietf', 24),
  ...aead('chacha20poly1305_ietf', 12),
  inSteps('sodium.crypto_secretstream_*', streamBothWays, keyed),
  call('sodium.crypto_sign_ed25519_sk_to_curve25519', (draw) => [signingKey(draw)]),
  call('sodium.crypto_kx_client_session_keys', (draw) => [...Object.values(boxKeyPair(draw)), boxKeys(draw)[0]]),
  call('sodium.crypto_auth', keyed),
  call('sodium.crypto_generichash', (draw) => [32, ...keyed(draw), 'hex']),
  call('sodium.crypto_kdf_derive_from_key', (draw) => [32, 7, 'contexts', draw.key(32)]),
  call('sodium.crypto_pwhash', (draw) => [32, draw.plaintext(24), draw.fixed(16), 1, 16384, 2]),
  call('sodium.crypto_pwhash_str', (draw) => [draw.plaintext(24), 1, 16384]),
];
