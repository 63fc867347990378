import { kindOf } from '../../ownership/kinds';
import type { Frame } from '../../source/frames';
import { chainOf, isUnconditional } from '../../source/reads';
import { functionOf, isImported } from '../../source/scopes';
import { callAt, codeOf, isCall, ownNodesOf } from '../../source/syntax';
import { type Origin, originOf } from '../../source/value-origins';
import { isJsx } from '../../values/look';
import { contextIndexOf, isCustomHook } from '../contexts';
import { type Decide, libraryFix, listOf, oneByOne, placeOf, tag } from '../draft';
import { endingOf } from '../endings';
import type { Cost } from './costs';
import { dependencyNodes, explainUnstable } from './dependencies';
import { gradeRerun, isCounted, type RerunFacts } from './table';
import type { Facts } from './watch';

const NO_ARRAY = {
  explanation: 'It has no dependency array.',
  fix: 'unless it is meant to follow every render, add a dependency array with the props and state that it depends on.',
  dependencies: undefined,
  isFromParent: false,
};

/** An instance of an imported class that each run makes and each cleanup ends. */
async function rebuiltInstance(hook: Frame | undefined): Promise<Cost[]> {
  const callback = functionOf((await callAt(hook))?.arguments[0]);
  const made = (callback ? ownNodesOf(callback) : [])
    .filter(isCall)
    .find(
      (call) =>
        call.type === 'NewExpression' &&
        isImported(chainOf(call.callee).root) &&
        isUnconditional(call) &&
        endingOf(call),
    );
  return made ? [{ name: 'rebuild', words: `builds a new ${codeOf(made.callee)}` }] : [];
}

const onlyObserves = ({ effect }: Facts): boolean =>
  !!effect.recent?.every((resource) => !kindOf(resource).isCostly || resource.kind === 'observer');

const isOnlyJsxNew = ({ deps }: Facts): boolean =>
  !!deps?.after.every((dep, index) => Object.is(dep, deps.before[index]) || isJsx(dep));

/**
 * The component's own renders do not make the dependencies, and neither do its parent's or a provider's. So they are
 * fields of an object that something else has changed each time, as an editor does with its selection.
 */
async function isChangedOutsideRender({ deps, contexts, wasPassedOver }: Facts, stack: Frame[]): Promise<boolean> {
  const nodes = deps && wasPassedOver && !stack[0]?.library ? await dependencyNodes(stack) : [];
  const changed = nodes.filter((_, index) => !Object.is(deps?.before[index], deps?.after[index]));
  const origins = await Promise.all(changed.map((node) => node && originOf(node, [], stack)));
  const isFieldFromHook = (origin: Origin | null | undefined): boolean =>
    origin?.kind === 'call' &&
    origin.path.length > 0 &&
    isCustomHook(origin.call) &&
    contextIndexOf(origin, contexts) < 0;
  return origins.length > 0 && origins.every(isFieldFromHook);
}

const decide: Decide<Facts> = async (given, instance, context) => {
  const { effect, deps, origins, contexts } = given;
  const { at, library, stack } = await placeOf(effect, context);
  const appsCall = stack.find((frame) => !frame.library);
  const seen = library || given.costs.length > 0 ? given.costs : await rebuiltInstance(at);
  const facts: RerunFacts = {
    code: library || at?.isUnmapped ? 'library' : 'app',
    costs: seen.map(({ name }) => name),
    observesJsx: (seen === given.costs && isOnlyJsxNew(given) && onlyObserves(given)) || undefined,
    alwaysObserves: (!!library && !deps && seen.length > 0 && onlyObserves(given)) || undefined,
    isChangedOutsideRender: (await isChangedOutsideRender(given, stack)) || undefined,
  };
  const graded = gradeRerun(facts);
  if (graded.grade === 'none' || (library && !appsCall && graded.grade === 'info')) return undefined;
  const { grade, cause } = graded;
  const costs = seen.filter(({ name }) => isCounted(name, facts));

  const { explanation, fix, dependencies, isFromParent } = deps
    ? await explainUnstable(deps, stack, { ...context, origins, contexts })
    : NO_ARRAY;
  return {
    at: appsCall ?? at,
    formerAt: at,
    isFromParent,
    stack,
    library,
    severity: grade === 'info' && !library ? 'hint' : grade,
    cause,
    harm: facts.costs.includes('request') ? 3 : costs.length > 0 ? 2 : 0,
    headline: `${tag(instance)} runs an effect on every render`,
    explanation: costs.length > 0 ? `${explanation} Each run ${listOf(costs.map(({ words }) => words))}.` : explanation,
    fix: library
      ? `pass stable values to ${appsCall ? 'this hook' : 'it'}: wrap inline objects and functions in useMemo or useCallback. If you do, ${libraryFix(library)}`
      : fix,
    evidence: { dependencies, facts },
  };
};

export const createAnalyze = oneByOne(decide);
