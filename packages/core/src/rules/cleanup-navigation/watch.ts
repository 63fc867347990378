import type { Owner } from '../../ownership/model';
import { inBackground, microtask } from '../../platform';
import { guarded } from '../../platform/guard';
import type { Stack } from '../../stack';
import type { Watch } from '../rule';

export interface Facts {
  stack: Stack;
  /** The page that the effect ran on, and the one that the app had gone on to. */
  left: string;
  wanted: string;
}

// `history.back()` takes effect in a later task.
const TRAVERSAL_MS = 100;

/** The address without what only holds a page's own state. A router may keep its path in the hash. */
function pageNow(): string {
  const { pathname = '', hash = '' } = globalThis.location ?? {};
  return hash.startsWith('#/') ? pathname + hash.replace(/\?.*/, '') : pathname;
}

/** A cleanup changes the address back to the page that the app has just left. */
export const watchCleanupNavigation: Watch<Facts> = ({ raise }) => {
  const pages = new WeakMap<Owner, string>();
  return {
    ran: (run) => void (run.hasCleanup && run.effect?.site.writer === 'app' && pages.set(run, pageNow())),
    didMount: (run) => void pages.set(run, pageNow()),
    touched({ owner, step }, what, _, capture) {
      if (what !== 'navigation' || step !== 'cleanup') return;
      const left = pages.get(owner.kind === 'lifecycle' ? (owner.effect?.latest ?? owner) : owner);
      const wanted = pageNow();
      if (left === undefined || left === wanted) return;
      let stack: Stack | undefined = capture();
      const check = guarded(() => {
        if (!stack || pageNow() !== left) return;
        raise(owner.instance, { stack, left, wanted });
        stack = undefined;
      });
      microtask(check);
      inBackground(check, TRAVERSAL_MS);
    },
  };
};
