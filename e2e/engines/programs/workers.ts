import { install } from '@saltworks/workers';
import { type Suite, suite } from './suite.ts';

export default suite(install) as Suite;
