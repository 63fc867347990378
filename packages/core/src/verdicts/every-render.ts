import type { Frame } from '../source/frames';
import { bare, callAt, calleeName, codeOf, type Node } from '../source/syntax';
import { originOf } from '../source/value-origins';
import { preview } from './preview';
import { type Decide, libraryFix, listOf, placeOf, tag } from './verdict';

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
  const caller = origin && origin.level > 0 ? stack[origin.level] : undefined;
  if (caller) return `wrap what is passed as ${name} at ${caller.source.path}:${caller.line} in ${hook}${orEvent}.`;
  return `move ${name} into the effect, or wrap it in ${hook}${orEvent}.`;
}

export const everyRender: Decide<'every-render'> = async ({ effect, deps, rebuilds }, instance, kit) => {
  const place = await placeOf(effect, kit);
  const { library, stack } = place;
  const nodes = library ? [] : await dependencyNodes(stack);
  const rows = (deps?.after ?? []).map((value, index) => {
    const node = nodes[index];
    return {
      name: node ? codeOf(node) : `dependency ${index + 1}`,
      before: preview(deps?.before[index]),
      after: preview(value),
      guilty: !Object.is(value, deps?.before[index]),
      label: node ? `\`${codeOf(node)}\`` : `dependency ${index + 1}`,
      node,
      value,
    };
  });
  const guilty = rows.filter((row) => row.guilty);
  const [first] = guilty;
  const causes = guilty.map(
    ({ label, value }) =>
      `${label} is a new ${kindOf(value)}${typeof value === 'function' ? '' : ' with the same content'}`,
  );
  const cost = rebuilds ? ` Each run starts ${rebuilds.detail} anew.` : '';
  return {
    ...place,
    severity: library && !rebuilds ? 'info' : 'warning',
    headline: `${tag(instance)} runs an effect on every render`,
    cause: (first ? `${listOf(causes).replace(/^d/, 'D')} on every render.` : 'It has no dependency array.') + cost,
    fix: library
      ? `pass stable values to its hook. If you do, ${libraryFix(library)}`
      : first
        ? await fixFor(first.label, first.value, first.node, stack, kit.hasEffectEvent)
        : 'add a dependency array with the props and state that the effect reads, or [] if it reads none.',
    evidence: {
      dependencies: deps && rows.map(({ name, before, after, guilty }) => ({ name, before, after, guilty })),
    },
  };
};
