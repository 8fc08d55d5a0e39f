"""Decrypts a Saltworks file from standard input, as docs/formats.md describes it.

Its argument is the shared key or a recipient's secret key, in hex, or the password.
"""

import struct
import sys

from nacl import bindings, exceptions, public, pwhash

source, secret = sys.stdin.buffer, sys.argv[1]
header = source.read(14)
magic, version, mode, chunk_size = struct.unpack(">8sBBI", header)
if (magic, version) != (b"SALTWRKS", 1):
    sys.exit("not a version 1 file")

key = None
if mode == 1:
    key = bytes.fromhex(secret)
elif mode == 2:
    header += source.read(4)
    opener = public.SealedBox(public.PrivateKey(bytes.fromhex(secret)))
    for _ in range(struct.unpack(">I", header[14:])[0]):
        header += source.read(80)
        try:
            key = opener.decrypt(header[-80:])
        except exceptions.CryptoError:
            pass
elif mode == 3:
    header += source.read(24)
    passes, kibibytes, salt = struct.unpack(">II16s", header[14:])
    key = pwhash.argon2id.kdf(32, secret.encode(), salt, passes, kibibytes * 1024)

state = bindings.crypto_secretstream_xchacha20poly1305_state()
bindings.crypto_secretstream_xchacha20poly1305_init_pull(state, source.read(24), key)
tag, associated_data = None, header
while tag != bindings.crypto_secretstream_xchacha20poly1305_TAG_FINAL:
    frame = source.read(chunk_size + 17)
    chunk, tag = bindings.crypto_secretstream_xchacha20poly1305_pull(state, frame, associated_data)
    sys.stdout.buffer.write(chunk)
    associated_data = None
if source.read(1):
    sys.exit("data after the final frame")
