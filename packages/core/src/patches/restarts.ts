// A cleanup also runs before the effect's next run. It is safe only where that run does the work again, or ought not to.

import { isMember, writtenBy } from '../code/reads';
import { bindingOf, functionOf, isReference } from '../code/scopes';
import {
  ancestorsOf,
  calleeName,
  componentAround,
  type FunctionNode,
  isCall,
  isFunction,
  isInside,
  type Node,
  walk,
} from '../code/syntax';
import { calledBy, initOf, isCommand, isDropped, originOf, rootOf, stateSetBy } from './changes';
import type { Cleanup } from './cleanup';
import { inDoubt } from './doubt';
import {
  conditionsOfStart,
  exitsBefore,
  dependenciesOf,
  effectAround,
  effectsIn,
  isDidMount,
  isEarly,
  isSameCode,
  testOf,
} from './effect-code';

/** What a restart costs. A listener loses `nothing`, an interval or a request loses `time`, and a timeout loses `all`. */
export type Loss = 'nothing' | 'time' | 'all';

/** The nodes of some code, and of the variables and functions that it names within a scope. */
function nodesBehind(codes: Node[], scope: Node): Node[] {
  const nodes = new Set(codes.flatMap((code) => [...walk(code)]));
  for (const node of nodes) {
    const source = isReference(node) ? (initOf(node) ?? functionOf(node)) : undefined;
    if (source && isInside(source, scope)) for (const inner of walk(source)) nodes.add(inner);
  }
  return [...nodes];
}

const valuesReadBy = (nodes: Node[]): Node[] =>
  nodes.filter(isReference).flatMap((name) => (stateSetBy(name) ? [] : (bindingOf(name)?.id ?? [])));

/** Whether the tests may answer differently just because the effect has run, as a run-once guard does. */
function mayRemember(tests: Node[], effect: FunctionNode): boolean {
  const tested = nodesBehind(tests, effect);
  const written = [...walk(componentAround(effect) ?? effect)].flatMap((node) => writtenBy(node) ?? []);
  const actions = [...walk(effect)]
    .filter(isCall)
    .filter((call) => isDropped(call) && !calleeName(call).endsWith('Listener'));
  return tested.some((node) => {
    if (written.some((target) => isSameCode(target, node))) return true;
    const binding = isReference(node) ? bindingOf(node) : undefined;
    if (binding?.kind === 'variable') return !binding.constant;
    if (!isCall(node)) return false;
    const origin = originOf(node, effect);
    const isHelper = origin === 'module' || (origin === 'component' && !isMember(node.callee));
    return isHelper || actions.some((action) => isSameCode(rootOf(action), rootOf(node)));
  });
}

/** What a run does beside its work, but for the ways out that never come to `start`. */
function stepsBeside(start: Node, effect: FunctionNode): Node[] {
  const own = [start, isCall(start) && functionOf(start.arguments[0]), ...exitsBefore(start, effect)];
  return [...walk(effect, (node) => !own.includes(node))].filter((node) => node !== start);
}

function isMadeInEachRender(dependency: Node, component: Node): boolean {
  const binding = isReference(dependency) ? bindingOf(dependency) : undefined;
  const value = binding?.kind === 'function' ? binding.node : (initOf(dependency) ?? dependency);
  return (isFunction(value) || /^(Object|Array|New)Expression$/.test(value.type)) && isInside(value, component);
}

/** The uses of the setter, where a dependency is a state of the component. */
function settersOf(dependency: Node, component: Node): Node[] {
  const [id] = valuesReadBy([dependency]);
  return [...walk(component)].filter((node) => id && isReference(node) && isInside(id, stateSetBy(node)));
}

/** Whether a dependency is known to change by itself again and again, or may be what made the effect restless. */
function mayStarve(dependency: Node, start: Node, component: Node, isRestless: boolean): boolean {
  const setters = settersOf(dependency, component);
  const isOtherInterval = (node: Node): boolean => node !== start && isCall(node) && calleeName(node) === 'setInterval';
  const ticks = setters.some((setter) => [...ancestorsOf(setter)].some(isOtherInterval));
  const isSetByUser = setters.length > 0 && !setters.some(effectAround);
  return isMadeInEachRender(dependency, component) || ticks || (isRestless && !isSetByUser);
}

/** Ends in doubt unless the work at `start` is known to survive a cleanup. */
export function requireSafeRestart(start: Node, loss: Loss, { effect, isRestless }: Cleanup): void {
  const [component, list] = [componentAround(effect) ?? effect, dependenciesOf(effect)];
  const tests = conditionsOfStart(start, effect).map((condition) => testOf(condition) ?? inDoubt());
  const dependencies = list?.type === 'ArrayExpression' ? list.elements.flatMap((one) => one ?? []) : undefined;
  const inputs = valuesReadBy(nodesBehind(dependencies ?? tests, component));
  const setsInput = (node: Node): boolean => inputs.some((id) => isInside(id, stateSetBy(calledBy(node) ?? id)));
  // As in `if (status === 'idle') dispatch(load()).then(…)`.
  const mayChangeTested = (node: Node): boolean =>
    isCall(node) &&
    isReference(node.callee) &&
    !stateSetBy(node.callee) &&
    originOf(node, effect) === 'component' &&
    valuesReadBy(nodesBehind(tests, effect)).some((id) => !valuesReadBy([...walk(node)]).includes(id));
  const mayEndRun = (node: Node): boolean =>
    setsInput(node) || mayChangeTested(node) || isCommand(node, effectAround(node) ?? effect);
  const sharesInput = (other: FunctionNode): boolean =>
    other !== effect && valuesReadBy([...walk(dependenciesOf(other) ?? other)]).some((id) => inputs.includes(id));

  // Work behind a condition is lost if the run that ends this one skips it. A timeout is lost in any case.
  const mayBeSkipped = tests.length > 0;
  const steps = stepsBeside(start, effect).filter((node) => loss === 'all' || (mayBeSkipped && isEarly(node, effect)));
  const neighbours = mayBeSkipped && loss === 'all' ? effectsIn(component).filter(sharesInput) : [];
  const mayBeCancelled = [...steps, ...neighbours.flatMap((other) => [...walk(other)])].some(mayEndRun);
  if (mayBeCancelled || mayRemember(tests, effect)) inDoubt();
  if (loss === 'nothing' || isDidMount(effect)) return;

  // A timer's own callback may set a dependency, as a countdown does.
  const restartsItself = [...walk(effect)].some((node) => setsInput(node) && !isInside(node, start));
  const mayNeverFinish = !dependencies || dependencies.some((one) => mayStarve(one, start, component, isRestless));
  if (restartsItself || mayNeverFinish) inDoubt();
}
