import { formatIp, ipcrypt, ipcryptNd, ipcryptNdx, ipcryptPfx, parseIp, type TweakedIpCipher } from '@saltworks/hazmat';
import { type Operations, withRandomness } from '../operation.ts';

type Cipher = Pick<TweakedIpCipher<number, number>, 'generateKey' | 'encrypt' | 'decrypt'>;

const mode = (prefix: string, cipher: Cipher): Operations => ({
  [`${prefix}_keygen`]: ({ random }) => withRandomness(random, cipher.generateKey),
  [`${prefix}_encrypt`]: ({ in: address, t, k }) => cipher.encrypt(address, k, { tweak: t }),
  [`${prefix}_decrypt`]: ({ in: encrypted, k }) => cipher.decrypt(encrypted, k),
});

export const operations: Operations = {
  ...mode('crypto_ipcrypt', ipcrypt),
  ...mode('crypto_ipcrypt_nd', ipcryptNd),
  ...mode('crypto_ipcrypt_ndx', ipcryptNdx),
  ...mode('crypto_ipcrypt_pfx', ipcryptPfx),
  sodium_ip2bin: (_bytes, _numbers, { str }) => parseIp(str),
  sodium_bin2ip: ({ bin }) => formatIp(bin),
};
