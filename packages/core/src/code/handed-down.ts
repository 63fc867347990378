import type { Frames } from '../source/frames';
import { readsIn, type Read } from './reads';
import { bindingOf, keyName } from './scopes';
import { callAt, codeOf, functionAround, isFunction, isInside, nameOf, parentOf, walk, type Node } from './syntax';
import type { Stack } from '../stack';
import { functionNameOf } from '../values/look';

/** What a function is called where it is written: its own name, or that of the prop or the field that it is given as. */
function labelOf(code: Node): string | undefined {
  const parent = parentOf(code);
  const holder = parent?.type === 'JSXExpressionContainer' ? parentOf(parent) : parent;
  if (holder?.type === 'JSXAttribute') return codeOf(holder.name);
  return holder?.type === 'ObjectProperty' ? keyName(holder.key, holder.computed) : nameOf(code);
}

/**
 * Two renders' functions have the same text, so only the source shows whether the old one is stale. This gives the name
 * of a changed state that it reads in the component above that wrote it.
 */
export async function staleStateIn(
  handed: unknown,
  changedAbove: Stack[],
  frames: Frames,
): Promise<string | undefined> {
  const label = functionNameOf(handed);
  for (const stack of label ? changedAbove : []) {
    const call = await callAt((await frames.ofHook(stack)).find(({ library }) => !library));
    const [declaration, component] = call ? [parentOf(call), functionAround(call)] : [];
    if (declaration?.type !== 'VariableDeclarator' || !component) continue;
    const written = [...walk(component.body)].filter(isFunction).filter((code) => labelOf(code) === label);
    const isOfState = ({ identifier }: Read): boolean => {
      const binding = bindingOf(identifier);
      const isValue = declaration.id.type === 'Identifier' || binding?.path[0] === '0';
      return !!binding && isValue && isInside(binding.id, declaration);
    };
    const read = written.length === 1 ? written.flatMap((code) => readsIn(code, true)).find(isOfState) : undefined;
    if (read) return read.identifier.name;
  }
  return undefined;
}
