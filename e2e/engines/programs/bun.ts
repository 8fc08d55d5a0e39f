import { install } from '@saltworks/bun';
import { type Suite, suite } from './suite.ts';

export default suite(install) as Suite;
