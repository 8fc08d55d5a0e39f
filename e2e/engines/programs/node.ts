import { install } from '@saltworks/node';
import { type Suite, suite } from './suite.ts';

export default suite(install) as Suite;
