import { kindOf } from '../../ownership/kinds';
import type { Held } from '../../ownership/model';
import { isOneShot } from '../../ownership/owners';
import { now } from '../../platform';
import type { RuleHooks, Surroundings } from '../rule';
import type { Accusations } from './accusations';

const LOOK_MS = 1000;

const goesOn = (held: Held): boolean =>
  !held.excused && kindOf(held).grade === 'error' && !isOneShot(held) && (held.standing?.() ?? 'stays') === 'stays';

/** Finds what goes on in a root whose container has left the page. React runs no cleanup for it. */
export function watchAbandoned(
  { abandoned, wake, ledger }: Surroundings,
  { accuse, withdraw }: Accusations,
): RuleHooks {
  let suspects = new Set<Held>();
  let lookedAt = 0;

  return {
    fired(held) {
      if (suspects.has(held) && !held.act) {
        held.act = { words: 'went on firing', isIdle: false };
        accuse(held, 'abandoned', [], now());
      }
      // Nothing tells of a container's removal, so whatever keeps firing has us look.
      if (isOneShot(held) || now() - lookedAt < LOOK_MS) return;
      lookedAt = now();
      wake();
    },
    sweep() {
      const before = suspects;
      const instances = ledger.count() > 0 ? abandoned() : [];
      suspects = new Set(instances.flatMap(({ held }) => [...(held ?? [])].filter(goesOn)));
      for (const held of suspects) if (!before.has(held)) accuse(held, 'abandoned', []);
      for (const held of before) {
        const isBack = !suspects.has(held) && held.owner.instance.status === 'mounted';
        if (isBack) withdraw(held);
        if (!suspects.has(held)) held.act = undefined;
      }
      return undefined;
    },
  };
}
