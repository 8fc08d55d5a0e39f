import { box } from './box.ts';
import { hash } from './hash.ts';
import { lowlevel } from './lowlevel/index.ts';
import { randomBytes, setPRNG } from './random.ts';
import { scalarMult } from './scalar-mult.ts';
import { secretbox } from './secretbox.ts';
import { sign } from './sign.ts';
import { verify } from './verify.ts';

export type { BoxKeyPair } from './box.ts';
export type { SignKeyPair } from './sign.ts';
export { box, hash, lowlevel, randomBytes, scalarMult, secretbox, setPRNG, sign, verify };

export declare namespace boxProps {
  type open = box['open'];
  type keyPair = box['keyPair'];
}

export declare namespace signProps {
  type detached = sign['detached'];
  type keyPair = sign['keyPair'];
}

interface nacl {
  lowlevel: typeof lowlevel;
  randomBytes: typeof randomBytes;
  secretbox: secretbox;
  scalarMult: scalarMult;
  box: box;
  sign: sign;
  hash: hash;
  verify: typeof verify;
  setPRNG: typeof setPRNG;
}

/** The same types again, for `import nacl from`. */
declare namespace nacl {
  type BoxKeyPair = ReturnType<boxProps.keyPair>;
  type SignKeyPair = ReturnType<signProps.keyPair>;
  type secretbox = nacl['secretbox'];
  type scalarMult = nacl['scalarMult'];
  type box = nacl['box'];
  type sign = nacl['sign'];
  type hash = nacl['hash'];
  namespace boxProps {
    type open = box['open'];
    type keyPair = box['keyPair'];
  }
  namespace signProps {
    type detached = sign['detached'];
    type keyPair = sign['keyPair'];
  }
}

const nacl: nacl = { lowlevel, randomBytes, secretbox, scalarMult, box, sign, hash, verify, setPRNG };

export default nacl;
