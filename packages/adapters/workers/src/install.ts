import { type RandomSource, SaltworksError, setPlatform } from '@saltworks/core';
import { optionsArgument, refuseIgnored, webCryptoSource } from '@saltworks/core/internal';

export interface InstallOptions {
  /** By default `crypto.getRandomValues`. */
  random?: RandomSource | undefined;
}

const handlerSource: RandomSource = {
  fill(bytes: Uint8Array): void {
    try {
      webCryptoSource.fill(bytes);
    } catch (cause) {
      // The host's refusal is a plain Error, known only by its words.
      if (!/global scope/i.test(`${cause}`)) throw cause;
      throw new SaltworksError(
        'NO_RANDOM_SOURCE',
        'a Worker has no randomness at global scope: generate keys and encrypt inside a handler, such as fetch',
        { cause },
      );
    }
  },
};

/** Sets the Workers platform. It draws no randomness, so it may be called at global scope. */
export function install(options?: InstallOptions): void {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  const { random = handlerSource } = optionsArgument(options, ['random']);
  setPlatform({ name: 'workers', random });
}
