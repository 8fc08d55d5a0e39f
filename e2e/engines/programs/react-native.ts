import { install } from '@saltworks/react-native';
import { type Suite, suite } from './suite.ts';

/** Bare Hermes has no source to give, and needs none: every case brings the bytes that it draws. */
function random(): never {
  throw new Error('a case drew randomness that it did not bring');
}

export default suite(() => install({ random })) as Suite;
