import {
  codeOf,
  contextIndexOf,
  dependenciesAt,
  effectAt,
  hookKindOf,
  onlyStoresInRefs,
  type Origin,
  originOf,
  rebuiltIn,
} from '../../code';
import { kindOf } from '../../ownership/kinds';
import type { Frame } from '../../source/frames';
import { isJsx } from '../../values/look';
import { explainUnstable } from '../shared/dependencies';
import { firstOfApp, placeOf } from '../shared/places';
import { tag } from '../shared/words';
import { type Cost, rebuilds } from './costs';
import type { Located, ReadFacts } from '../table';
import type { Seen } from './watch';

export interface Facts extends Located {
  code: 'app' | 'library';
  /** What most of the needless runs were seen to do, without what no caller could avoid. */
  costs: Cost[];
  isCostly: boolean;
  /** The app calls the hook that has the effect. */
  isCalledByApp: boolean;
  /** Undefined where the effect has no dependency array. */
  unstable: Awaited<ReturnType<typeof explainUnstable>> | undefined;
}

/** Observers are all that the runs rebuilt. New JSX may bring new nodes to observe, and a library's missing array is no caller's doing. */
function onlyObservesAnew({ effect, deps }: Seen, isLibrarys: boolean): boolean {
  const isOnlyJsxNew = deps?.after.every((dep, index) => Object.is(dep, deps.before[index]) || isJsx(dep));
  const onlyObserves = effect.recent?.every((resource) => !kindOf(resource).isCostly || resource.kind === 'observer');
  return !!onlyObserves && (isOnlyJsxNew ?? isLibrarys);
}

/**
 * The component's own renders do not make the dependencies, and neither do its parent's or a provider's. So they are
 * fields of an object that something else has changed each time, as an editor does with its selection.
 */
async function isChangedOutsideRender({ deps, contexts, wasPassedOver }: Seen, stack: Frame[]): Promise<boolean> {
  const nodes = deps && wasPassedOver ? await dependenciesAt(stack[0]) : [];
  const changed = nodes.filter((_, index) => !Object.is(deps?.before[index], deps?.after[index]));
  const origins = await Promise.all(changed.map((node) => node && originOf(node, [], stack)));
  const isFieldFromHook = (origin: Origin | null | undefined): boolean =>
    origin?.kind === 'call' &&
    origin.path.length > 0 &&
    hookKindOf(origin.call) === 'custom' &&
    contextIndexOf(origin, contexts) < 0;
  return origins.length > 0 && origins.every(isFieldFromHook);
}

type Silent = 'stores-in-refs' | 'changed-outside-render' | 'library-alone';

export const readFacts: ReadFacts<Seen, Facts, Silent> = async (seen, instance, context) => {
  const { effect, deps, origins } = seen;
  const { at, library, stack } = await placeOf(effect, context.frames);
  const callback = seen.costs.length === 0 ? (await effectAt(at))?.callback : undefined;
  const storesInRefs = callback ? onlyStoresInRefs(callback) : !!library && effect.site.code.storesInRefs;
  if (storesInRefs && seen.costs.length === 0) return 'stores-in-refs';
  if (await isChangedOutsideRender(seen, stack)) return 'changed-outside-render';

  const instanceMade = callback && rebuiltIn(callback);
  const costs: Cost[] = instanceMade
    ? [{ name: 'rebuild', words: `builds a new ${codeOf(instanceMade.callee)}` }]
    : seen.costs.filter(({ name }) => name !== 'rebuild' || !onlyObservesAnew(seen, !!library));
  const code = library || at?.isUnmapped ? 'library' : 'app';
  const isCostly = costs.some(({ name }) => code === 'app' || rebuilds(name));
  const appsCall = firstOfApp(stack);
  // A library's effect with no cleanup only hands the new options on, as `useQuery`'s does.
  if (library && !isCostly && !(appsCall && effect.latest?.hasCleanup)) return 'library-alone';

  const unstable = deps && (await explainUnstable(deps, stack, { ...context, origins, contexts: seen.contexts }));
  const place = { at: appsCall ?? at, stack, library, isFromParent: unstable?.isFromParent ?? false };
  return { place, component: tag(instance), code, costs, isCostly, isCalledByApp: !!appsCall, unstable };
};
