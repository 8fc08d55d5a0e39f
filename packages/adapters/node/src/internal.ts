// For the command line. Not public: any release may change it.
export * from './whole-file.ts';
