// What an effect reads of its component's props, states and hooks.

import { hookKindOf } from './effects';
import { remembered } from '../source/remember';
import { callsIn, isPartOf, literalOf, receiverOf } from './values';
import type { Frame } from '../source/frames';
import { chainOf, isMember, type Read, readOf } from './reads';
import { bindingOf, isOutside, isReference, isSetter } from './scopes';
import {
  calleeName,
  type FunctionNode,
  isCall,
  isFunction,
  isHookCall,
  isInside,
  type Node,
  parentOf,
  walk,
} from './syntax';
import { type Origin, originOf } from './origins';

/** A prop, a state or a hook's result that a run depends on. */
export interface Input {
  origin: Origin;
  /** Where it is read, and the read in the effect that leads there. */
  node: Node;
  inEffect: Node;
}

const MAX_DERIVATIONS = 3;

/** `this.props.a.b`, as a whole. */
const isChainFromThis = (node: Node): boolean =>
  isMember(node) && chainOf(node).root.type === 'ThisExpression' && !isMember(parentOf(node));

const asProps = (origin: Origin | undefined): Origin | undefined =>
  origin?.kind === 'written' && origin.node.type === 'ThisExpression' && origin.path[0] === 'props'
    ? { kind: 'props', level: 0, path: origin.path.slice(1) }
    : origin;

const isDestructured = (node: Node): boolean => {
  const parent = parentOf(node);
  return parent?.type === 'VariableDeclarator' && parent.init === node && parent.id.type !== 'Identifier';
};

const neverChanges = (origin: Origin): boolean =>
  origin.kind === 'call' && ['ref', 'callback', 'stable'].includes(hookKindOf(origin.call) ?? '');

const mayChange = ({ identifier, path }: Read): boolean =>
  !isOutside(identifier) && !isSetter(identifier) && !path.includes('current');

/** What a value is computed from: `id` for `Number(id)`, a template or a `useMemo`. */
function recipeOf(origin: Origin): Node | undefined {
  if (origin.kind === 'written') return isFunction(origin.node) ? undefined : origin.node;
  if (origin.kind === 'props') return undefined;
  return hookKindOf(origin.call) === 'memo'
    ? origin.call.arguments[0]
    : isHookCall(origin.call)
      ? undefined
      : origin.call;
}

async function* inputsBehind(node: Node, inEffect: Node, frames: Frame[], level = 0, depth = 0): AsyncGenerator<Input> {
  const origin = asProps(await originOf(node, [], frames, level));
  if (!origin || neverChanges(origin)) return;
  const recipe = recipeOf(origin);
  if (!recipe && origin.kind !== 'written') yield { origin, node, inEffect };
  const parts = recipe && depth < MAX_DERIVATIONS ? [...walk(recipe)].filter(isReference).map(readOf) : [];
  for (const part of parts.filter(mayChange)) yield* inputsBehind(part.node, inEffect, frames, origin.level, depth + 1);
}

/** A variable of the run's own is made from reads that are counted where they stand. */
function isComputedInRun({ identifier }: Read, nodes: Node[]): boolean {
  const binding = bindingOf(identifier);
  return !!binding && nodes.includes(binding.id) && binding.path.length === 0;
}

/** What the nodes of a run read that its dependencies do not stand for. */
export async function missingInputs(nodes: Node[], listed: Node[], frames: Frame[]): Promise<Input[]> {
  const variables = nodes
    .filter(isReference)
    .map(readOf)
    .filter((read) => mayChange(read) && !isComputedInRun(read, nodes));
  const reads = [...variables.map(({ node }) => node), ...nodes.filter(isChainFromThis)].filter(
    (read) => !isDestructured(read) && !listed.some((dep) => isPartOf(read, dep)),
  );
  const inputs: Input[] = [];
  for (const read of reads) for await (const input of inputsBehind(read, read, frames)) inputs.push(input);
  return inputs.filter(({ node }) => !listed.some((dep) => isPartOf(node, dep)));
}

export const inputsOf = (expressions: Node[], frames: Frame[]): Promise<Input[]> =>
  missingInputs(
    expressions.flatMap((node) => [...walk(node)]),
    [],
    frames,
  );

/** What an effect reads of its component's values, but for setters and refs, which are never old. */
const renderReadsIn = remembered((code: FunctionNode): Read[] =>
  [...walk(code.body)]
    .filter(isReference)
    .filter((name) => !isInside(bindingOf(name)?.id ?? name, code))
    .map(readOf)
    .filter(mayChange),
);

export const listsAllItReads = (effect: FunctionNode, listed: Node[]): boolean =>
  renderReadsIn(effect).every(({ node }) => listed.some((dep) => isPartOf(node, dep)));

/** For `params` in `params.get('page')`, that call and the name in it. */
export function lookUpOn(node: Node): { call: Node; key: string } | undefined {
  const call = parentOf(parentOf(node) ?? node);
  const key = isCall(call) && receiverOf(call) === node && calleeName(call) === 'get' && literalOf(call.arguments[0]);
  return call && typeof key === 'string' ? { call, key } : undefined;
}

/** The component also starts a state from the value, so the value is meant to count once. */
export const isInitialValue = (node: Node, scope: Node): boolean =>
  callsIn(scope).some(
    (call) => calleeName(call) === 'useState' && call.arguments.some((given) => isPartOf(node, given)),
  );
