import { bindingOf, functionOf, isReference, isSetter } from '../../source/scopes';
import {
  type Call,
  callAt,
  codeOf,
  functionAround,
  type FunctionNode,
  isCall,
  isFunction,
  isInside,
  type Node,
  walk,
} from '../../source/syntax';
import { type Decide, listOf, oneByOne, placeOf, tag, WORKS_AS_IT_IS } from '../draft';
import type { Facts } from './watch';

const PURE_GLOBALS =
  /^(undefined|NaN|Infinity|Math|Number|String|Boolean|Array|Object|JSON|Set|Map|Intl|parseInt|parseFloat|isNaN)$/;

/** The setter calls of statements that do nothing else, or undefined if they do. */
function settersIn(node: Node | null | undefined): Call[] | undefined {
  if (!node || node.type === 'VariableDeclaration' || (node.type === 'ReturnStatement' && !node.argument)) return [];
  if (isCall(node)) return isSetter(node.callee) ? [node] : undefined;
  const parts =
    node.type === 'BlockStatement'
      ? node.body
      : node.type === 'IfStatement'
        ? [node.consequent, node.alternate]
        : node.type === 'ExpressionStatement'
          ? [node.expression]
          : undefined;
  const found = parts?.map(settersIn);
  return found?.every(Boolean) ? found.flatMap((calls) => calls ?? []) : undefined;
}

/** Whether code uses nothing but its own variables, the component's, and helpers of which the same is true. */
function isPure(code: FunctionNode, component: Node | undefined, visited = new Set<Node>([code])): boolean {
  if (/\.current\b|\brandom\b/.test(codeOf(code, Infinity))) return false;
  return [...walk(code)].filter(isReference).every((identifier) => {
    const binding = bindingOf(identifier);
    if (!binding) return PURE_GLOBALS.test(identifier.name);
    const helper = functionOf(identifier);
    if (helper) return visited.has(helper) || isPure(helper, component, visited.add(helper));
    if (isInside(binding.id, code) || (component && isInside(binding.id, component))) return true;
    return binding.kind === 'variable' && binding.constant && /Literal$/.test(binding.init?.type ?? '');
  });
}

const decide: Decide<Facts> = async ({ effect }, instance, context) => {
  const place = await placeOf(effect, context);
  const call = place.library ? undefined : await callAt(place.at);
  const callback = functionOf(call?.arguments[0]);
  const component = call && functionAround(call);
  const setters = callback && settersIn(callback.body);
  if (!callback || !component || !setters?.length || !isPure(callback, component)) return undefined;
  // An updater builds on what came before, which a render cannot do.
  if (setters.some(({ arguments: [value] }) => isFunction(value))) return undefined;

  const inputs = [...walk(callback)].filter(isReference).filter((identifier) => {
    const id = bindingOf(identifier)?.id;
    return id && !isSetter(identifier) && !functionOf(identifier) && isInside(id, component) && !isInside(id, callback);
  });
  if (inputs.length === 0) return undefined;
  const names = setters.map(({ callee }) => codeOf(callee));
  const isAlsoSetElsewhere = [...walk(component)].some(
    (node) => isReference(node) && names.includes(node.name) && !isInside(node, callback),
  );
  const [value] = setters[0]?.arguments ?? [];
  return {
    ...place,
    severity: 'hint',
    cause: WORKS_AS_IT_IS,
    headline: `${tag(instance)} copies ${listOf([...new Set(inputs.map(({ name }) => `\`${name}\``))])} into state with an effect`,
    explanation: `The effect does nothing but call ${listOf([...new Set(names)])}, so each change renders twice, first with the old value.`,
    fix: isAlsoSetElsewhere
      ? 'keep only the edits in state and compute the rest during render, or reset the component with a key.'
      : `drop the state and the effect, and compute ${value ? `\`${codeOf(value)}\`` : 'it'} during render (with useMemo if it is expensive).`,
  };
};

export const createAnalyze = oneByOne(decide);
