// For the scan, which comes to a page from outside the app. No app's bundle holds this.

import { existing } from './singleton';
import { onReactLoaded } from '../react/copies';
import { type Build, isProductionCopy, type Transitions, transitionsOf } from '../react/rendered';

export { driver } from '../platform';
export { type Build, buildOf, caughtErrorsIn, componentsIn, hasStateIn, ownersOf } from '../react/rendered';
export { maskAddresses } from '../report/mask';

/** A mounted instance whose effects have run. */
export interface Active {
  id: number;
  component: string;
  /** A key tells an effect from the others, also from one document to the next. */
  effects: { key: string; isApps: boolean }[];
}

/** Watches each development build of React that loads. A dev server's own tools may bring a production build. */
export function watchDevelopmentCopies(onLoaded: (build: Build) => void): void {
  onReactLoaded((React) => {
    if (isProductionCopy(React)) return onLoaded('production');
    existing()?.engine?.attach(React);
    onLoaded('development');
  });
}

export function activeInstances(): Active[] {
  return (existing()?.engine?.mounted() ?? []).flatMap(({ id, path, effects }) => {
    const ran = effects.flatMap((effect, index) =>
      effect?.runs
        ? { key: `${path.name} ${index} ${effect.site.code.text.length}`, isApps: effect.site.writer === 'app' }
        : [],
    );
    return ran.length > 0 ? { id, component: path.name, effects: ran } : [];
  });
}

export const transitions = (): Transitions => transitionsOf(existing()?.engine?.roots() ?? []);
