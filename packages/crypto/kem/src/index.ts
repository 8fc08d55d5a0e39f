export * as mlkem768 from './mlkem768.ts';
export * from './xwing.ts';
export * as xwing from './xwing.ts';
