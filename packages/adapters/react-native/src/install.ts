import { setPlatform } from '@saltworks/core';
import { optionsArgument, refuseIgnored } from '@saltworks/core/internal';
import { backgroundFrom, type HostCrypto, interpreterThresholds, nativeFrom } from '@saltworks/host';
import { type FillFunction, type RandomValuesProvider, reactNativeSource } from '@saltworks/random/react-native';

export interface InstallOptions {
  /** `expo-crypto`, or a function that fills its argument. By default the global of `react-native-get-random-values`. */
  random?: RandomValuesProvider | FillFunction | undefined;
  /** A module shaped like `node:crypto`, such as `react-native-quick-crypto`, to be the native back end. */
  crypto?: HostCrypto | undefined;
}

/** Sets the React Native platform. Call it once, as the app starts. */
export function install(options?: InstallOptions): void {
  if (arguments.length > 1) refuseIgnored(arguments, 1);
  const { random, crypto } = optionsArgument(options, ['random', 'crypto']);
  setPlatform({
    name: 'react-native',
    random: random === undefined ? undefined : reactNativeSource(random),
    native: crypto === undefined ? {} : nativeFrom(crypto, interpreterThresholds()),
    background: crypto === undefined ? undefined : backgroundFrom(crypto),
  });
}
