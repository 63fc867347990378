import type { DepsChange } from '../../ownership/model';
import type { Frame } from '../../source/frames';
import { bare, callAt, calleeName, codeOf, type Node } from '../../source/syntax';
import { originOf } from '../../source/value-origins';
import type { Evidence } from '../../types';
import { preview } from '../../values/preview';
import { listOf } from '../verdict';

/** The expressions in an effect's dependency array, where it is written out. */
export async function dependencyNodes(stack: Frame[]): Promise<(Node | null)[]> {
  const call = await callAt(stack[0]);
  if (call && calleeName(call) === 'useSyncExternalStore') return call.arguments.slice(0, 1);
  const list = call?.arguments[1] && bare(call.arguments[1]);
  return list?.type === 'ArrayExpression' && !list.elements.some((node) => node?.type === 'SpreadElement')
    ? list.elements
    : [];
}

const kindOf = (value: unknown): string =>
  typeof value === 'function' ? 'function' : Array.isArray(value) ? 'array' : 'object';

async function fixFor(
  name: string,
  value: unknown,
  node: Node | null | undefined,
  stack: Frame[],
  hasEffectEvent: boolean,
): Promise<string> {
  const isFunction = typeof value === 'function';
  const hook = isFunction ? 'useCallback' : 'useMemo';
  const origin = node && (await originOf(node, [], stack));
  const orEvent = isFunction && hasEffectEvent ? ', or call it through useEffectEvent and drop the dependency' : '';
  if (origin?.kind === 'props') {
    return `${name} is a prop: wrap it in ${hook} where the parent makes it (a default value belongs outside the component)${orEvent}.`;
  }
  if (origin?.kind === 'call' && /^use(Memo|Callback)$/.test(calleeName(origin.call))) {
    return `${name} is memoized, but on a dependency that is itself new on every render. Make that one stable.`;
  }
  if (origin?.kind === 'call' && calleeName(origin.call).startsWith('use')) {
    return `${name} comes from \`${codeOf(origin.call)}\`: wrap it in ${hook} where it is made, which for a context is in the provider${orEvent}.`;
  }
  const caller = origin && origin.level > 0 ? stack[origin.level] : undefined;
  if (caller) return `wrap what is passed as ${name} at ${caller.source.path}:${caller.line} in ${hook}${orEvent}.`;
  return `move ${name} into the effect, or wrap it in ${hook}${orEvent}.`;
}

/** Says which dependencies are new for no reason, in the user's names, and what to do about the first. */
export async function explainUnstable(
  { before, after }: DepsChange,
  stack: Frame[],
  hasEffectEvent: boolean,
): Promise<{ cause: string; fix: string; dependencies: Evidence['dependencies'] }> {
  const nodes = stack[0]?.library ? [] : await dependencyNodes(stack);
  const dependencies = after.map((value, index) => ({
    name: nodes[index] ? codeOf(nodes[index]) : `dependency ${index + 1}`,
    before: preview(before[index]),
    after: preview(value),
    guilty: !Object.is(value, before[index]),
  }));
  const guilty = dependencies.flatMap(({ name, guilty }, index) =>
    guilty ? { label: nodes[index] ? `\`${name}\`` : name, value: after[index], node: nodes[index] } : [],
  );
  const causes = guilty.map(
    ({ label, value }) =>
      `${label} is a new ${kindOf(value)}${typeof value === 'function' ? '' : ' with the same content'}`,
  );
  const [first] = guilty;
  return {
    dependencies,
    cause: `${listOf(causes).replace(/^d/, 'D')} on every render.`,
    fix: await fixFor(first?.label ?? 'it', first?.value, first?.node, stack, hasEffectEvent),
  };
}
