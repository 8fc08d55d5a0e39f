import { type Suite, suite } from './suite.ts';

export default suite() as Suite;
