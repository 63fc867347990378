// Names the dependencies that made an effect run again, and says what made them new.

import {
  type Call,
  codeOf,
  contextIndexOf,
  dependenciesAt,
  hookKindOf,
  inputsOf,
  listIn,
  type Node,
  originOf,
  pastHelpers,
  returnsContext,
} from '../../code';
import type { DepsChange } from '../../ownership/model';
import { hasIdentity } from '../../platform';
import { showValue } from '../../report/mask';
import type { Frame } from '../../source/frames';
import type { Evidence } from '../../types';
import type { Origins } from '../../values/compare';
import { inputOf } from './inputs';
import { listOf } from './words';

const kindOf = (value: unknown): string =>
  typeof value === 'function' ? 'function' : Array.isArray(value) ? 'array' : 'object';

export interface Explainer {
  hasEffectEvent: boolean;
  origins: Origins;
  contexts?: unknown[];
}

/** A dependency that is new for no reason. `level` is that of the frame in whose function `node` stands. */
interface Unstable {
  name: string;
  before: unknown;
  after: unknown;
  node: Node | null | undefined;
  level: number;
}

const MAX_MEMOS = 6;

/** For a memoized value: the dependency of its own that made it new. */
function behindMemo({ before, after }: Unstable, call: Call, level: number, origins: Origins): Unstable | undefined {
  const [had, has] = [before, after].map((value) => (hasIdentity(value) ? origins.memoDeps(value) : undefined));
  const index = has?.findIndex((dep, position) => !Object.is(dep, had?.[position])) ?? -1;
  const node = listIn(call)?.[index];
  return node ? { name: `\`${codeOf(node)}\``, before: had?.[index], after: has?.[index], node, level } : undefined;
}

async function fixFor(value: Unstable, stack: Frame[], explainer: Explainer, memos = 0): Promise<string> {
  const { name, after, node, level } = value;
  const isFunction = typeof after === 'function';
  const hook = isFunction ? 'useCallback' : 'useMemo';
  const origin = await pastHelpers(node ? await originOf(node, [], stack, level) : undefined, stack);
  const orEvent =
    isFunction && explainer.hasEffectEvent && memos === 0
      ? ', or call it through useEffectEvent and remove the dependency'
      : '';
  if (origin?.kind === 'props') {
    return `${name} is a prop: wrap it in ${hook} in the parent${orEvent}. If it is a default value, move that value outside the component.`;
  }
  if (origin?.kind === 'call' && ['memo', 'callback'].includes(hookKindOf(origin.call) ?? '')) {
    const inner = memos < MAX_MEMOS ? behindMemo(value, origin.call, origin.level, explainer.origins) : undefined;
    if (!inner)
      return `${name} is memoized, but one of its own dependencies is new on every render. Make that dependency stable.`;
    return `${name} is memoized, but it depends on ${inner.name}, which is new on every render; ${await fixFor(inner, stack, explainer, memos + 1)}`;
  }
  if (origin?.kind === 'call' && hookKindOf(origin.call)) {
    const ifLibrarys = returnsContext(origin.call)
      ? ''
      : ' If that hook is in a library, keep the value in a ref and remove the dependency.';
    return `${name} comes from \`${codeOf(origin.call)}\`: wrap it in ${hook} inside that hook, or in the provider if it comes from a context${orEvent}.${ifLibrarys}`;
  }
  const made = origin && (origin.kind === 'call' ? origin.call : origin.node);
  const place = made && `${stack[origin.level]?.source.path}:${made.loc?.start.line}`;
  if (origin?.kind === 'call')
    return `\`${codeOf(origin.call)}\` at ${place} makes a new ${name} on every render. ${origin.level + memos > 0 ? 'Wrap that call' : 'Move that call into the effect, or wrap it'} in useMemo.`;
  if (origin && origin.level > 0) return `wrap what is passed as ${name} at ${place} in ${hook}${orEvent}.`;
  return `${memos > 0 ? `wrap ${name}` : `move ${name} into the effect, or wrap it`} in ${hook}${place ? ` (it is created at ${place})` : ''}${orEvent}.`;
}

function pictureOf(
  { before, after }: DepsChange,
  nodes: (Node | null | undefined)[],
): NonNullable<Evidence['dependencies']> {
  return after.map((value, index) => {
    const name = nodes[index] ? codeOf(nodes[index]) : `dependency ${index + 1}`;
    const isUnstable = !Object.is(value, before[index]);
    return { name, before: showValue(name, before[index]), after: showValue(name, value), isUnstable };
  });
}

/** Says which dependencies are new for no reason, in the user's names, and what to do about the first. */
export async function explainUnstable(
  { before, after }: DepsChange,
  stack: Frame[],
  explainer: Explainer,
): Promise<{ explanation: string; fix: string; dependencies: Evidence['dependencies']; isFromParent: boolean }> {
  const nodes = await dependenciesAt(stack[0]);
  const dependencies = pictureOf({ before, after }, nodes);
  const unstable = dependencies.flatMap(({ name, isUnstable }, index) =>
    isUnstable ? { label: nodes[index] ? `\`${name}\`` : name, value: after[index], index } : [],
  );
  const causes = unstable.map(
    ({ label, value }) =>
      `${label} is a new ${kindOf(value)}${typeof value === 'function' ? '' : ' with the same content'}`,
  );
  const [first] = unstable;
  const index = first?.index ?? 0;
  const node = nodes[index];
  const origin = node && (await originOf(node, [], stack));
  return {
    dependencies,
    isFromParent: !!origin && (origin.kind === 'props' || contextIndexOf(origin, explainer.contexts ?? []) >= 0),
    explanation: `${listOf(causes).replace(/^d/, 'D')} on every render.`,
    fix: await fixFor(
      { name: first?.label ?? 'it', before: before[index], after: after[index], node, level: 0 },
      stack,
      explainer,
    ),
  };
}

export interface ChangedDependencies {
  nodes: Node[];
  /** For a sentence. */
  names: string;
  picture: Evidence['dependencies'];
  inputs: string[];
}

/** `stack` is that of the effect's hook. */
export async function changedDependencies(change: DepsChange, stack: Frame[]): Promise<ChangedDependencies> {
  const all = await dependenciesAt(stack[0]);
  const picture = pictureOf(change, all);
  const nodes = all.flatMap((node, index) => (node && picture[index]?.isUnstable ? node : []));
  return {
    picture,
    nodes,
    inputs: (await inputsOf(nodes, stack)).flatMap(({ origin }) => inputOf(origin)),
    names: listOf(picture.filter(({ isUnstable }) => isUnstable).map(({ name }) => `\`${name}\``)),
  };
}
