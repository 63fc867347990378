import type { Effect } from '../../ownership/model';
import type { Frames } from '../../source/frames';
import { chainOf, type Read, readOf } from '../../source/reads';
import { remembered } from '../../source/remember';
import { bindingOf, functionOf, isOutside, isReference, isSetter } from '../../source/scopes';
import { callAt, type FunctionNode, isInside, walk } from '../../source/syntax';
import { hookCallOf } from '../../stack/mapped';
import { dependencyNodes } from '../every-render/dependencies';

/** What an effect reads of its component's values, but for setters and refs, which are never old. */
const renderReadsIn = remembered((code: FunctionNode): Read[] =>
  [...walk(code.body)]
    .filter(isReference)
    .filter((name) => !isOutside(name) && !isSetter(name) && !isInside(bindingOf(name)?.id ?? name, code))
    .map(readOf)
    .filter(({ path }) => !path.includes('current')),
);

/**
 * False where an effect lists all that it reads, as most do. A listed function may still be an old one. This reads only
 * the effect's own file.
 */
export async function mayReadUnlisted({ site }: Effect, deps: readonly unknown[], frames: Frames): Promise<boolean> {
  const hook = await frames.ofHook(hookCallOf(site.stack));
  const code = hook[0]?.library ? undefined : functionOf((await callAt(hook[0]))?.arguments[0]);
  if (!code) return true;
  const listed = (await dependencyNodes(hook)).flatMap((node, index) =>
    node && node.type !== 'SpreadElement' && typeof deps[index] !== 'function' ? chainOf(node) : [],
  );
  const isListed = ({ identifier, path }: Read): boolean =>
    listed.some(
      (dep) =>
        dep.root.type === 'Identifier' &&
        bindingOf(dep.root)?.id === bindingOf(identifier)?.id &&
        dep.path.every((key, index) => key === path[index]),
    );
  return !renderReadsIn(code).every(isListed);
}
