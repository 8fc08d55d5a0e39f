import { box, core, encoding, kem, kx, onion, random, sign, vrf } from 'saltworks';
import * as xBox from 'saltworks/box/xchacha20';
import { boxKeys, X_BOX } from './ciphers.ts';
import {
  computed,
  exposed,
  type Format,
  type Formats,
  ifAccepted,
  libsodium,
  MESSAGE,
  type Sample,
  textOf,
  utf8,
} from './format.ts';

interface KeyPair {
  publicKey: Uint8Array;
  secretKey: core.Secret;
}
type TheirPair = Record<'publicKey' | 'privateKey', Uint8Array>;

const joined = (...parts: (Uint8Array | core.Secret)[]) => Buffer.concat(parts.map(exposed));
const storable = ({ publicKey, secretKey }: KeyPair): Sample => ({ publicKey, secretKey: secretKey.expose() });

function seeded(family: { keyPairFromSeed(seed: Uint8Array): KeyPair }, prefix: string, seedBytes = 32): Format {
  return computed(
    () => ({ seed: random.randomBytes(seedBytes) }),
    ({ seed }) => {
      const { publicKey, secretKey } = family.keyPairFromSeed(seed);
      return joined(publicKey, secretKey);
    },
    ({ seed }) => {
      const { publicKey, privateKey } = libsodium<TheirPair>(`${prefix}_seed_keypair`, seed);
      return joined(publicKey, privateKey);
    },
  );
}

function generated(family: typeof box | typeof sign, theirs: string): Format {
  return {
    make() {
      const { publicKey, secretKey } = storable(family.keyPair());
      return { secretKey, expected: publicKey };
    },
    read: ({ secretKey }) => family.keyPairFromSecretKey(secretKey).publicKey,
    confirm: ({ secretKey }) => libsodium(theirs, secretKey),
  };
}

function keyText(
  encode: (key: Uint8Array) => string,
  decode: (text: string) => Uint8Array | core.Secret,
  confirm?: typeof decode,
): Format {
  return {
    make() {
      // It starts with the digits in which the two alphabets of base64 differ.
      const key = core.concat(Uint8Array.of(0xfb, 0xff), random.randomBytes(30));
      return { keyText: utf8(encode(key)), expected: key };
    },
    read: (sample) => decode(textOf(sample.keyText)),
    confirm: confirm && ((sample) => confirm(textOf(sample.keyText))),
  };
}

const base64Formats = (['standard', 'standard-unpadded', 'url', 'url-unpadded'] as const).map((variant, index) => [
  `key in base64, ${variant}`,
  keyText(
    (key) => encoding.toBase64(key, { variant }),
    (text) => encoding.fromBase64(text, { variant }),
    (text) => libsodium('from_base64', text, 2 * index + 1),
  ),
]);

const keyFile = (encode: (key: Uint8Array) => string) =>
  keyText(
    (key) => `${encode(key)}\n`,
    (text) => encoding.parseKey(utf8(text), 32),
  );

const signing = (write: (secretKey: sign.SecretKey) => Uint8Array) => (): Sample => {
  const { publicKey, secretKey } = sign.keyPair();
  return { publicKey, signed: write(secretKey), expected: MESSAGE };
};

function confirmInParts(sample: Sample): Uint8Array {
  const state = libsodium('crypto_sign_init');
  libsodium('crypto_sign_update', state, sample.expected);
  return ifAccepted(libsodium('crypto_sign_final_verify', state, sample.signed, sample.publicKey), sample);
}

function sessionKeys(side: 'client' | 'server'): Format {
  return computed(
    () => ({ ...storable(kx.keyPair()), theirs: kx.keyPair().publicKey }),
    ({ publicKey, secretKey, theirs }) => {
      const { receive, transmit } = kx[`${side}Keys`]({ publicKey, secretKey }, theirs);
      return joined(receive, transmit);
    },
    ({ publicKey, secretKey, theirs }) => {
      const keys = libsodium<Sample>(`crypto_kx_${side}_session_keys`, publicKey, secretKey, theirs);
      return joined(keys.sharedRx, keys.sharedTx);
    },
  );
}

const sharedKey = (family: typeof box | typeof xBox, prefix: string) =>
  computed(
    boxKeys,
    ({ publicKey, secretKey }) => family.sharedKey(publicKey, secretKey),
    ({ publicKey, secretKey }) => libsodium(`${prefix}_beforenm`, publicKey, secretKey),
  );

function encapsulated(name: 'xwing' | 'mlkem768'): Format {
  return {
    make() {
      const { publicKey, secretKey } = storable(kem[name].keyPair());
      const { ciphertext, sharedSecret } = kem[name].encapsulate(publicKey);
      return { secretKey, ciphertext, expected: sharedSecret.expose() };
    },
    read: ({ ciphertext, secretKey }) => kem[name].decapsulate(ciphertext, secretKey),
    confirm: ({ ciphertext, secretKey }) => libsodium(`crypto_kem_${name}_dec`, ciphertext, secretKey),
  };
}

/** The stored proof gives the output, and so does a new one from the stored key. */
function proven(suite: typeof vrf.draft03 | typeof vrf.rfc9381): Format {
  return computed(
    () => {
      const keys = storable(suite.keyPair());
      return { ...keys, message: MESSAGE, proof: suite.prove(MESSAGE, keys.secretKey) };
    },
    ({ proof, message, publicKey, secretKey }) =>
      joined(
        suite.verify(proof, message, publicKey),
        suite.proofToOutput(suite.prove(message, secretKey) as Uint8Array),
      ),
  );
}

/** A relay with a key of the crate's kind, and then the recipient. */
const packet: Format = {
  make() {
    const [relay, recipient, sender] = [box.keyPair(), box.keyPair(), box.keyPair()];
    const route = [
      { publicKey: onion.onionsaltPublicKey(relay.secretKey), routing: core.pad('onwards', onion.ROUTING_BYTES) },
      { publicKey: recipient.publicKey, routing: core.pad('for you', onion.ROUTING_BYTES) },
    ];
    const payload = core.pad(MESSAGE, onion.PAYLOAD_BYTES);
    return {
      relayKey: relay.secretKey.expose(),
      recipientKey: recipient.secretKey.expose(),
      packet: onion.build({ route, recipient: 1, payload, sender }).packet,
      expected: joined(...route.map(({ routing }) => routing), sender.publicKey, payload),
    };
  },
  read(sample) {
    const relayed = onion.peel(sample.packet, sample.relayKey);
    const received = onion.peel(relayed.packet, sample.recipientKey);
    const { sender, payload } = received.openPayload();
    return joined(relayed.routing, received.routing, sender, payload);
  },
};

export const PUBLIC_KEY: Formats = {
  'box key pair': generated(box, 'crypto_scalarmult_base'),
  'sign key pair': generated(sign, 'crypto_sign_ed25519_sk_to_pk'),
  'box key pair from a seed': seeded(box, 'crypto_box'),
  'sign key pair from a seed': seeded(sign, 'crypto_sign'),
  'kx key pair from a seed': seeded(kx, 'crypto_kx'),
  'vrf key pair from a seed': seeded(vrf.rfc9381, 'crypto_sign'),
  'kem.xwing key pair from a seed': seeded(kem.xwing, 'crypto_kem_xwing'),
  'kem.mlkem768 key pair from a seed': seeded(kem.mlkem768, 'crypto_kem_mlkem768', 64),
  'box key pair from a sign key pair': computed(
    () => storable(sign.keyPair()),
    ({ publicKey, secretKey }) => joined(sign.toBoxPublicKey(publicKey), sign.toBoxSecretKey(secretKey)),
    ({ publicKey, secretKey }) =>
      joined(
        libsodium('crypto_sign_ed25519_pk_to_curve25519', publicKey),
        libsodium('crypto_sign_ed25519_sk_to_curve25519', secretKey),
      ),
  ),

  'key in hex': keyText(encoding.toHex, encoding.fromHex, (text) => libsodium('from_hex', text)),
  'key in base32': keyText(encoding.toBase32, encoding.fromBase32),
  ...Object.fromEntries(base64Formats),
  'key file in hex': keyFile(encoding.toHex),
  'key file in base64': keyFile(encoding.toBase64),

  signature: {
    make: signing((secretKey) => sign.sign(MESSAGE, secretKey)),
    read: (sample) => ifAccepted(sign.verify(sample.signed, sample.expected, sample.publicKey), sample),
    confirm: (sample) =>
      ifAccepted(libsodium('crypto_sign_verify_detached', sample.signed, sample.expected, sample.publicKey), sample),
  },
  'signed message': {
    make: signing((secretKey) => sign.attach(MESSAGE, secretKey)),
    read: ({ signed, publicKey }) => sign.open(signed, publicKey),
    confirm: ({ signed, publicKey }) => libsodium('crypto_sign_open', signed, publicKey),
  },
  'signature in parts': {
    make: signing((secretKey) => sign.createSigner().update(MESSAGE).sign(secretKey)),
    read: (sample) =>
      ifAccepted(sign.createVerifier().update(sample.expected).verify(sample.signed, sample.publicKey), sample),
    confirm: confirmInParts,
  },

  'box shared key': sharedKey(box, 'crypto_box'),
  'box/xchacha20 shared key': sharedKey(xBox, X_BOX),
  'kx client keys': sessionKeys('client'),
  'kx server keys': sessionKeys('server'),
  'kem.xwing ciphertext': encapsulated('xwing'),
  'kem.mlkem768 ciphertext': encapsulated('mlkem768'),
  'vrf.draft03 proof': proven(vrf.draft03),
  'vrf.rfc9381 proof': proven(vrf.rfc9381),
  'onion packet': packet,
};
