import { useSyncExternalStore } from 'react';

const listeners = new Set();
let state = { member: null };

/** A store outside React, as Redux and Zustand have. */
export const store = {
  get: () => state,
  set(change) {
    state = { ...state, ...change };
    listeners.forEach((listener) => listener());
  },
  subscribe(listener) {
    listeners.add(listener);
    return () => listeners.delete(listener);
  },
};

export const useStore = () =>
  useSyncExternalStore(store.subscribe, store.get);
