/** Other libraries are told a key's format. An import reads it from the key, so such a name changes nothing. */
export const FORMAT_NAMES: RegExp = /^(utf-?8|pem|der|jwk|(open)?ssh|spki|pkcs8|raw|hex|base64(url)?)$/i;
