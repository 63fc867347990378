import type { Facts } from './watch';
import type { Frame } from '../../source/frames';
import { functionOf } from '../../source/scopes';
import { callAt } from '../../source/syntax';
import { libraryFix, listOf, oneByOne, placeOf, tag, type Decide } from '../draft';
import {
  comparesWithLastRun,
  guardsItself,
  hasVisibleAct,
  onlyCallsGuarded,
  onlySwapsHandler,
  onlyWorksOnNode,
} from './cheap';
import { isHarmful } from './costs';
import { dependencyNodes, explainUnstable } from './dependencies';

const NO_ARRAY = {
  cause: 'It has no dependency array.',
  fix: 'add a dependency array with the props and state that the effect reads, or [] if it reads none.',
  dependencies: undefined,
};

async function isCheap({ deps, costs, effect }: Facts, stack: Frame[]): Promise<boolean> {
  if (costs.some(isHarmful)) return false;
  if (deps && costs.length > 0) return costs.some(({ name }) => name === 'listener');
  const callback = functionOf((await callAt(stack[0]))?.arguments[0]);
  if (!callback) return false;
  if (!deps) return guardsItself(callback) || onlyWorksOnNode(callback);
  const swapsHandler = !!effect.latest?.hasCleanup && effect.site.code.maySubscribe && onlySwapsHandler(callback);
  // What it would do we would have seen, so its guard held.
  const isHeldBack = guardsItself(callback) && hasVisibleAct(callback);
  if (swapsHandler || isHeldBack) return true;
  const nodes = await dependencyNodes(stack);
  return comparesWithLastRun(callback, nodes) || onlyCallsGuarded(callback, nodes, deps.after);
}

const decide: Decide<Facts> = async (facts, instance, context) => {
  const { effect, deps, costs, origins } = facts;
  const { at, library, stack } = await placeOf(effect, context);
  const appsCall = stack.find((frame) => !frame.library);
  const harmful = costs.filter(isHarmful);
  const rebuilds = costs.some((cost) => cost.rebuilds);
  if (library && !appsCall && !rebuilds) return undefined;

  const { cause, fix, dependencies } = deps ? await explainUnstable(deps, stack, { ...context, origins }) : NO_ARRAY;
  const isHint = library || at?.isUnmapped ? !rebuilds : await isCheap(facts, stack);
  if (isHint && !library) facts.noteCheap();
  return {
    at: appsCall ?? at,
    formerAt: at,
    stack,
    library,
    severity: isHint ? (library ? 'info' : 'hint') : 'warning',
    harm: costs.some(({ name }) => name === 'request') ? 3 : harmful.length > 0 ? 2 : 0,
    headline: `${tag(instance)} runs an effect on every render`,
    cause: costs.length > 0 ? `${cause} Each run ${listOf(costs.map(({ words }) => words))}.` : cause,
    fix: library
      ? `pass stable values to ${appsCall ? 'this hook' : 'it'}: wrap inline objects and functions in useMemo or useCallback. If you do, ${libraryFix(library)}`
      : fix,
    evidence: { dependencies },
  };
};

export const createAnalyze = oneByOne(decide);
