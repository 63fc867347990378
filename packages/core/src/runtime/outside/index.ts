// For the scan, which comes to a page from outside the app. No app's bundle holds this.

import { onReactLoaded } from '../../react/copies';
import { skipOwnerStacks } from '../../react/owner-stacks';
import { type Build, isProductionCopy, type Transitions, transitionsOf } from '../../react/rendered';
import type { RunningEngine } from '../engine';
import { existing } from '../singleton';

export { beginProvocation, type Provocation } from '../../ownership/provocations';
export { isSubscribeName } from '../../code/words';
export { driver } from '../../platform';
export {
  type Build,
  buildOf,
  caughtErrorsIn,
  componentsIn,
  handlersOf,
  hasStateIn,
  originOf,
  ownersOf,
} from '../../react/rendered';
export { routeHrefsIn } from '../../react/routes';
export { accessibleNameOf, tidy } from '../../report/accessible-name';
export { actionOn } from '../../report/actions';
export { hash } from '../../report/ids';
export { isSecretName, keepSecret, mask, MASK, masked } from '../../report/mask';
export type { EffectCall } from '../../code/effect-calls';
export type { RunningEngine };
export { type EffectCoverage, type Progress, watchCoverage } from './effect-coverage';
export { watchLoads } from './loads';

export const pageEngine = (): RunningEngine | undefined => existing()?.engine;

/** Watches each development build of React that loads. A dev server's own tools may bring a production build. */
export function watchDevelopmentCopies(isDriven: boolean, onLoaded: (build: Build) => void): void {
  onReactLoaded((React) => {
    if (isProductionCopy(React)) return onLoaded('production');
    if (isDriven) skipOwnerStacks(React);
    pageEngine()?.attach(React);
    onLoaded('development');
  });
}

export const transitions = (): Transitions => transitionsOf(pageEngine()?.roots() ?? []);
