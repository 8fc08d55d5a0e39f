// What the packages that take a signing key share. Not public: any release may change it.
export { signingKeyArgument } from './key-argument.ts';
