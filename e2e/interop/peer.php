<?php
// Answers the requests of interop.test.ts with PHP's sodium extension.
['keys' => $keys, 'requests' => $requests] = json_decode(stream_get_contents(STDIN), true);
['key' => $key, 'nonce' => $nonce, 'salt' => $salt, 'seed' => $seed] = $keys = array_map('hex2bin', $keys);
$own = sodium_crypto_box_seed_keypair($seed);
$pair = sodium_crypto_box_keypair_from_secretkey_and_publickey(sodium_crypto_box_secretkey($own), $keys['boxPublicKey']);
$signingKey = sodium_crypto_sign_secretkey(sodium_crypto_sign_seed_keypair($seed));

const FINAL_TAG = SODIUM_CRYPTO_SECRETSTREAM_XCHACHA20POLY1305_TAG_FINAL;

function push_frames(string $message, string $key): string
{
    [$state, $stream] = sodium_crypto_secretstream_xchacha20poly1305_init_push($key);
    foreach (range(0, FINAL_TAG) as $tag) {
        if ($tag === FINAL_TAG) sodium_crypto_secretstream_xchacha20poly1305_rekey($state);
        $stream .= sodium_crypto_secretstream_xchacha20poly1305_push($state, $message, "frame $tag", $tag);
    }
    return $stream;
}

function pull_frames(string $stream, string $message, string $key): bool
{
    $state = sodium_crypto_secretstream_xchacha20poly1305_init_pull(substr($stream, 0, 24), $key);
    foreach (str_split(substr($stream, 24), strlen($message) + 17) as $tag => $frame) {
        if ($tag === FINAL_TAG) sodium_crypto_secretstream_xchacha20poly1305_rekey($state);
        $pulled = sodium_crypto_secretstream_xchacha20poly1305_pull($state, $frame, "frame $tag");
        if ($pulled !== [$message, $tag]) return false;
    }
    return $tag === FINAL_TAG;
}

function with_nonce(callable $seal, callable $open, string $key): array
{
    return [
        fn($message) => ($nonce = random_bytes(24)) . $seal($message, $nonce, $key),
        fn($made, $message) => $open(substr($made, 24), substr($made, 0, 24), $key) === $message,
    ];
}

function recomputed(callable $make): array
{
    return [$make, fn($made, $message) => $make($message) === $made];
}

$formats = [
    'secretbox' => with_nonce('sodium_crypto_secretbox', 'sodium_crypto_secretbox_open', $key),
    'box' => with_nonce('sodium_crypto_box', 'sodium_crypto_box_open', $pair),
    'sealed box' => [
        fn($message) => sodium_crypto_box_seal($message, $keys['boxPublicKey']),
        fn($made, $message) => sodium_crypto_box_seal_open($made, $own) === $message,
    ],
    'secretstream' => [
        fn($message) => push_frames($message, $key),
        fn($made, $message) => pull_frames($made, $message, $key),
    ],
    'signed message' => [
        fn($message) => sodium_crypto_sign($message, $signingKey),
        fn($made, $message) => sodium_crypto_sign_open($made, $keys['signPublicKey']) === $message,
    ],
    'signature' => [
        fn($message) => sodium_crypto_sign_detached($message, $signingKey),
        fn($made, $message) => sodium_crypto_sign_verify_detached($made, $message, $keys['signPublicKey']),
    ],
    'raw XChaCha20' => recomputed(fn($message) => sodium_crypto_stream_xchacha20_xor($message, $nonce, $key)),
    'raw XChaCha20 across block 2^32' => recomputed(
        fn($message) => sodium_crypto_stream_xchacha20_xor_ic($message, $nonce, 2 ** 32 - 1, $key),
    ),
    'Argon2id hash' => [fn($password) => sodium_crypto_pwhash_str($password, 3, 65536), 'sodium_crypto_pwhash_str_verify'],
    // The extension writes only Argon2id strings.
    'Argon2i hash' => [
        fn($password) => password_hash($password, PASSWORD_ARGON2I, ['time_cost' => 3, 'memory_cost' => 64]),
        fn($hash, $password) => password_verify($password, $hash),
    ],
    'scrypt hash' => [
        fn($password) => sodium_crypto_pwhash_scryptsalsa208sha256_str($password, 524288, 1 << 24),
        'sodium_crypto_pwhash_scryptsalsa208sha256_str_verify',
    ],
    'Argon2id key' => recomputed(fn($password) => sodium_crypto_pwhash(32, $password, substr($salt, 0, 16), 3, 65536)),
    'scrypt key' => recomputed(
        fn($password) => sodium_crypto_pwhash_scryptsalsa208sha256(32, $password, $salt, 524288, 1 << 24),
    ),
];

echo json_encode(array_map(function ($request) use ($formats) {
    [$make, $accepts] = $formats[$request['format']];
    $message = hex2bin($request['message']);
    return [
        'made' => bin2hex($make($message)),
        'verdicts' => array_map(fn($made) => $accepts(hex2bin($made), $message), $request['candidates']),
    ];
}, $requests));
