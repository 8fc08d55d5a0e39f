// For the other Saltworks packages. Not public: any release may change it.
export * from './state.ts';
