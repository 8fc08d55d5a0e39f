// What box shares with secretbox. Not public: any release may change it.
export { refuseOptions } from './no-options.ts';
