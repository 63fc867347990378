// The vocabulary.

export type * from './components';
export type * from './resources';
export type * from './states';
