// What the packages that take a box key share. Not public: any release may change it.
export { agreementKeyArgument } from './key-argument.ts';
