import type { Effect, State } from '../ownership/model';
import { effectOf } from '../ownership/owners';
import { sameProps } from '../values/compare';

/** Whether all that has changed since the latest run is state that the effect itself wrote. Known only for the app's. */
export function followsOwnWrites(effect: Effect): boolean {
  const { latest, instance, site, contexts } = effect;
  if (!latest || site.writer !== 'app') return false;
  const hasChanged = ({ changedAt }: State): boolean => changedAt > latest.order;
  const isOwn = ({ writtenBy }: State): boolean => !!writtenBy && effectOf(writtenBy) === effect;
  return (
    instance.states.some(hasChanged) &&
    instance.states.every((state) => !hasChanged(state) || isOwn(state)) &&
    sameProps(latest.props, instance.props) &&
    (contexts ?? []).every((value, index) => Object.is(value, latest.contexts?.[index]))
  );
}
