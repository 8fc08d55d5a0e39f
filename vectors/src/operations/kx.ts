import * as kx from '@saltworks/kx';
import { bothKeys, type Operations, withRandomness } from '../operation.ts';

const session = ({ receive, transmit }: kx.SessionKeys) => [receive, transmit];

export const operations: Operations = {
  crypto_kx_keypair: ({ random }) => withRandomness(random, () => bothKeys(kx.keyPair())),
  crypto_kx_seed_keypair: ({ seed }) => bothKeys(kx.keyPairFromSeed(seed)),
  crypto_kx_client_session_keys: ({ client_pk, client_sk, server_pk }) =>
    session(kx.clientKeys({ publicKey: client_pk, secretKey: client_sk }, server_pk)),
  crypto_kx_server_session_keys: ({ server_pk, server_sk, client_pk }) =>
    session(kx.serverKeys({ publicKey: server_pk, secretKey: server_sk }, client_pk)),
};
