import type { DepsChange, Effect, Owner, Resource } from '../../ownership/model';
import { now } from '../../platform';
import type { Watch } from '../rule';

export interface Seen {
  effect: Effect;
  /** The latest, and the one that it took the place of. */
  connection: Resource;
  dropped: Resource;
  deps: DepsChange;
  /** Each time, what changed was a state that the connection's own events had set. */
  isOwnState: boolean;
  reconnects: number;
}

const RECONNECTS = 3;
const HANDLER_MS = 50;

const isConnection = ({ kind }: Resource): boolean =>
  kind === 'websocket' || kind === 'event-source' || kind === 'peer-connection';

/** An effect closes a working connection and opens the same one again, three times in a row. */
export const watchReconnectLoop: Watch<Seen> = ({ raise, isFirst }) => {
  const heardAt = new WeakMap<Effect, number>();
  const reruns = new WeakMap<Owner, Pick<Seen, 'deps' | 'isOwnState'>>();
  const closedByItself = new WeakSet<Resource>();
  const streaks = new WeakMap<Resource, Pick<Seen, 'reconnects' | 'isOwnState'>>();

  function followsOwnState(effect: Effect, previous: Owner, { before, after }: DepsChange): boolean {
    const own = effect.instance.states.filter(
      ({ writtenAt }) => Math.abs(writtenAt - (heardAt.get(effect) ?? 0)) < HANDLER_MS,
    );
    const isOwn = (dep: unknown, index: number): boolean =>
      Object.is(dep, before[index]) || own.some(({ value }) => Object.is(value, dep));
    return own.length > 0 && (effect.inputsChangedAt < previous.order || after.every(isOwn));
  }

  function examine(connection: Resource): void {
    const { owner, kind, detail } = connection;
    const [{ effect }, rerun] = [owner, reruns.get(owner)];
    const dropped = effect?.recent?.findLast(
      (one) => one.owner !== owner && one.kind === kind && one.detail === detail,
    );
    if (!effect || !rerun || !dropped || closedByItself.has(dropped) || effect.isTimed) return;
    const before = streaks.get(dropped) ?? { reconnects: 0, isOwnState: true };
    const streak = { reconnects: before.reconnects + 1, isOwnState: before.isOwnState && rerun.isOwnState };
    streaks.set(connection, streak);
    if (streak.reconnects >= RECONNECTS && isFirst(effect, 'reconnect-loop'))
      raise(owner.instance, { effect, connection, dropped, deps: rerun.deps, ...streak });
  }

  return {
    fired(resource) {
      const { owner, target } = resource;
      const isOnConnection = isConnection(resource) || /WebSocket|EventSource|RTC/.test(target?.name ?? '');
      if (isOnConnection && owner.effect) heardAt.set(owner.effect, now());
    },
    released: (resource) => void (isConnection(resource) && !resource.owner.endedAt && closedByItself.add(resource)),
    started: (resource) => void (isConnection(resource) && examine(resource)),
    ran(run, previous) {
      const { effect, deps: after } = run;
      const connections = effect?.site.writer === 'app' && effect.recent?.filter(isConnection);
      if (!effect || !connections || connections.length === 0 || !previous?.deps || !after || run.replay) return;
      const deps = { before: previous.deps, after };
      reruns.set(run, { deps, isOwnState: followsOwnState(effect, previous, deps) });
      connections.filter(({ owner }) => owner === run).forEach(examine);
    },
  };
};
