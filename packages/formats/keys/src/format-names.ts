/** Other libraries take the key's format as an argument. Ours detects the format, so it can ignore these names. */
export const FORMAT_NAMES: RegExp = /^(utf-?8|pem|der|jwk|(open)?ssh|spki|pkcs8|raw|hex|base64(url)?)$/i;
