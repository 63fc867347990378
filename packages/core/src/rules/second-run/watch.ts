import type { Effect, Owner, Resource } from '../../ownership/model';
import { now } from '../../platform';
import { isSameRequest } from '../shared/requests';
import { GRACE_MS, isBrief } from '../shared/timers';
import type { Watch } from '../rule';

/** `resource`: what the cleanup ended, the request whose signal was aborted, or the second of two requests. */
type Sign = { type: 'flag-stays' } | { type: 'not-restarted' | 'aborted-signal' | 'sent-twice'; resource: Resource };

export type Seen = Sign & { effect: Effect };

// Without an assignment to a field, there is no flag to read the source for.
const WRITES_FIELD = /\.(?:current|[\w$]+(?<=\bthis\.[\w$]+))\s*=[^=]/;

const isSecondRun = ({ replay, effect }: Owner): boolean => replay && effect?.site.writer === 'app';

/** StrictMode, Activity or Suspense has cleaned an effect up and run it again, and that has not left it as it was. */
export const watchSecondRun: Watch<Seen> = ({ raise, whenWanted, isFirst, wake }) => {
  const idleRuns = new Map<Owner, { resource: Resource; at: number }>();

  function report({ effect, instance }: Owner, seen: Sign): void {
    if (effect && isFirst(effect.site.built ?? effect.site, `second-run ${seen.type}`))
      (seen.type === 'sent-twice' ? whenWanted : raise)(instance, { ...seen, effect });
  }

  const noteFlag = (run: Owner): unknown =>
    isSecondRun(run) && WRITES_FIELD.test(run.effect?.site.code.text ?? '') && report(run, { type: 'flag-stays' });

  return {
    didMount: noteFlag,
    ran(run, first) {
      if (!first?.hasCleanup || !isSecondRun(run)) return;
      noteFlag(run);
      const { recent = [], site } = run.effect ?? {};
      const wasEnded = (one: Resource): boolean =>
        one.owner === first &&
        !isBrief(one) &&
        (one.status === 'released' || (one.kind === 'request' && one.standing?.() === 'over'));
      const resource = WRITES_FIELD.test(site?.code.text ?? '') && recent.find(wasEnded);
      if (!resource || recent.some(({ owner }) => owner === run)) return;
      idleRuns.set(run, { resource, at: now() });
      wake();
    },
    started(resource) {
      const { owner, request, work } = resource;
      idleRuns.delete(owner);
      if (!request || work.driven || !isSecondRun(owner)) return;
      if (resource.standing?.() === 'over') return report(owner, { type: 'aborted-signal', resource });
      const isFirstOfTwo = (other: Resource): boolean =>
        other.owner !== owner &&
        !other.owner.replay &&
        other.status !== 'released' &&
        other.standing?.() !== 'over' &&
        isSameRequest(other, resource);
      if (request.method === 'POST' && owner.effect?.recent?.some(isFirstOfTwo))
        report(owner, { type: 'sent-twice', resource });
    },
    sweep() {
      for (const [run, { resource, at }] of idleRuns) {
        if (now() - at < GRACE_MS) continue;
        idleRuns.delete(run);
        report(run, { type: 'not-restarted', resource });
      }
      return idleRuns.size > 0 ? 'doubt' : undefined;
    },
  };
};
