export { Secret, type SecretConstructor } from './secret.ts';
