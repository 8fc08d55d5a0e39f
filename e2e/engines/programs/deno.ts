import { install } from '@saltworks/deno';
import { type Suite, suite } from './suite.ts';

export default suite(install) as Suite;
