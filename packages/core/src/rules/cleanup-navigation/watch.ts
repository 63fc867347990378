import type { Owner } from '../../ownership/model';
import { inBackground, microtask } from '../../platform';
import { guarded } from '../../platform/guard';
import type { Stack } from '../../stack';
import type { Watch } from '../rule';

export interface Seen {
  stack: Stack;
  /** The page that the effect ran on, and the one that the app had gone on to. */
  left: string;
  wanted: string;
}

// `history.back()` takes effect in a later task.
const TRAVERSAL_MS = 100;

const PATH_AND_HASH_PATH = /^[\w-]+:\/\/[^/]*([^?#]*)[^#]*(#\/[^?]*)?/;

// This is read for each run, and reading `location` takes many times as long.
const addressNow = (): string => globalThis.document?.URL ?? '';

/** The address without what only holds a page's own state. A router may keep its path in the hash. */
const pageOf = (address: string): string => PATH_AND_HASH_PATH.exec(address)?.slice(1).join('') ?? '';

/** A cleanup changes the address back to the page that the app has just left. */
export const watchCleanupNavigation: Watch<Seen> = ({ raise }) => {
  const addresses = new WeakMap<Owner, string>();
  return {
    ran: (run) => void (run.hasCleanup && run.effect?.site.writer === 'app' && addresses.set(run, addressNow())),
    didMount: (run) => void addresses.set(run, addressNow()),
    touched({ owner, step }, what, _, capture) {
      if (what !== 'navigation' || step !== 'cleanup') return;
      const address = addresses.get(owner.kind === 'lifecycle' ? (owner.effect?.latest ?? owner) : owner);
      if (!address) return;
      const [left, wanted] = [pageOf(address), pageOf(addressNow())];
      if (left === wanted) return;
      let stack: Stack | undefined = capture();
      const check = guarded(() => {
        if (!stack || pageOf(addressNow()) !== left) return;
        raise(owner.instance, { stack, left, wanted });
        stack = undefined;
      });
      microtask(check);
      inBackground(check, TRAVERSAL_MS);
    },
  };
};
