"""Answers the requests of interop.test.ts with PyNaCl."""
import json
import sys

from nacl import bindings, exceptions, public, pwhash, secret, signing

given = json.load(sys.stdin)
keys = {name: bytes.fromhex(text) for name, text in given["keys"].items()}
own = public.PrivateKey.from_seed(keys["seed"])
other = public.PublicKey(keys["boxPublicKey"])
signer, verifier = signing.SigningKey(keys["seed"]), signing.VerifyKey(keys["signPublicKey"])

FINAL_TAG = bindings.crypto_secretstream_xchacha20poly1305_TAG_FINAL
ARGON2 = {"opslimit": 3, "memlimit": 65536}
SCRYPT = {"opslimit": 524288, "memlimit": 1 << 24}


def frames(state):
    for tag in range(FINAL_TAG + 1):
        if tag == FINAL_TAG:
            bindings.crypto_secretstream_xchacha20poly1305_rekey(state)
        yield tag, b"frame %d" % tag


def push_frames(message):
    state = bindings.crypto_secretstream_xchacha20poly1305_state()
    stream = bindings.crypto_secretstream_xchacha20poly1305_init_push(state, keys["key"])
    for tag, data in frames(state):
        stream += bindings.crypto_secretstream_xchacha20poly1305_push(state, message, data, tag)
    return stream


def pull_frames(stream, message):
    state, size = bindings.crypto_secretstream_xchacha20poly1305_state(), len(message) + 17
    bindings.crypto_secretstream_xchacha20poly1305_init_pull(state, stream[:24], keys["key"])
    return all(
        bindings.crypto_secretstream_xchacha20poly1305_pull(state, stream[24 + tag * size :][:size], data)
        == (message, tag)
        for tag, data in frames(state)
    )


def opened(make, open_):
    return make, lambda made, message: open_(made) == message


def hashed(family, costs):
    return lambda password: family.str(password, **costs), pwhash.verify


def derived(family, costs):
    def make(password):
        return family.kdf(32, password, keys["salt"][: family.SALTBYTES], **costs)

    return make, lambda made, password: make(password) == made


secretbox, box = secret.SecretBox(keys["key"]), public.Box(own, other)
FORMATS = {
    "secretbox": opened(secretbox.encrypt, secretbox.decrypt),
    "box": opened(box.encrypt, box.decrypt),
    "sealed box": opened(public.SealedBox(other).encrypt, public.SealedBox(own).decrypt),
    "secretstream": (push_frames, pull_frames),
    "signed message": opened(signer.sign, verifier.verify),
    "signature": (
        lambda message: signer.sign(message).signature,
        lambda made, message: verifier.verify(message, made) == message,
    ),
    "Argon2id hash": hashed(pwhash.argon2id, ARGON2),
    "Argon2i hash": hashed(pwhash.argon2i, ARGON2),
    "scrypt hash": hashed(pwhash.scrypt, SCRYPT),
    "Argon2id key": derived(pwhash.argon2id, ARGON2),
    "Argon2i key": derived(pwhash.argon2i, ARGON2),
    "scrypt key": derived(pwhash.scrypt, SCRYPT),
}


def answer(request):
    make, accepts = FORMATS[request["format"]]
    message = bytes.fromhex(request["message"])

    def verdict(made):
        try:
            return accepts(bytes.fromhex(made), message)
        except exceptions.CryptoError:
            return False

    return {"made": make(message).hex(), "verdicts": [verdict(made) for made in request["candidates"]]}


json.dump([answer(request) for request in given["requests"]], sys.stdout)
