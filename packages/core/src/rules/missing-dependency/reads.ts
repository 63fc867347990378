import type { Frame } from '../../source/frames';
import { chainOf, isMember, type Read, readOf } from '../../source/reads';
import { bindingOf, isOutside, isReference, isSetter } from '../../source/scopes';
import { calleeName, codeOf, isFunction, isHookCall, type Node, parentOf, walk } from '../../source/syntax';
import { type Origin, originOf } from '../../source/value-origins';

/** A prop, a state or a hook's result that a run depends on. */
export interface Input {
  origin: Origin;
  /** Where it is read, and the read in the effect that leads there. */
  node: Node;
  inEffect: Node;
}

const NEVER_CHANGES = /^use(Ref|Callback|EffectEvent|Id)$/;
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

export function isSameValue(read: Node, other: Node): boolean {
  const [one, two] = [chainOf(read), chainOf(other)];
  return codeOf(one.root) === codeOf(two.root) && two.path.every((key, index) => key === one.path[index]);
}

const mayChange = ({ identifier, path }: Read): boolean =>
  !isOutside(identifier) && !isSetter(identifier) && !path.includes('current');

/** What a value is computed from: `id` for `Number(id)`, a template or a `useMemo`. */
function recipeOf(origin: Origin): Node | undefined {
  if (origin.kind === 'written') return isFunction(origin.node) ? undefined : origin.node;
  if (origin.kind === 'props') return undefined;
  return calleeName(origin.call) === 'useMemo'
    ? origin.call.arguments[0]
    : isHookCall(origin.call)
      ? undefined
      : origin.call;
}

async function* inputsBehind(node: Node, inEffect: Node, frames: Frame[], level = 0, depth = 0): AsyncGenerator<Input> {
  const origin = asProps(await originOf(node, [], frames, level));
  if (!origin || (origin.kind === 'call' && NEVER_CHANGES.test(calleeName(origin.call)))) return;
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
    (read) => !isDestructured(read) && !listed.some((dep) => isSameValue(read, dep)),
  );
  const inputs: Input[] = [];
  for (const read of reads) for await (const input of inputsBehind(read, read, frames)) inputs.push(input);
  return inputs.filter(({ node }) => !listed.some((dep) => isSameValue(node, dep)));
}
