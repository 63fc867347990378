import { guarded } from '../platform/guard';

export interface Subscribers {
  subscribe(onChange: () => void): () => void;
  any(): boolean;
  noteChange(): void;
  /** Calls each subscriber, if anything has changed since the last time. */
  flush(): void;
}

export function createSubscribers(): Subscribers {
  const subscribers = new Set<() => void>();
  let hasNews = false;
  return {
    subscribe(onChange) {
      const subscriber = guarded(onChange, 'A subscriber');
      subscribers.add(subscriber);
      return () => void subscribers.delete(subscriber);
    },
    any: () => subscribers.size > 0,
    noteChange: () => (hasNews = true),
    flush() {
      if (!hasNews) return;
      hasNews = false;
      for (const subscriber of [...subscribers]) subscriber();
    },
  };
}
