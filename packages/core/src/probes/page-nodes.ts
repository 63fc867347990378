import type { Resource, Standing, Work } from '../ownership/model';
import type { AnyFunction } from '../platform';
import { isConnected, nodeProperty, tagOf } from '../values/look';
import { describeUrl, type Probe } from './probe';
import { describeTarget } from './targets';

/** Two scripts or styles are copies only if they bring the same. */
function describeNode(element: Element): string {
  const source = element.getAttribute('src') ?? element.getAttribute('href');
  const isCode = /^(script|style)$/i.test(element.tagName);
  const content = source
    ? describeUrl(source)
    : isCode
      ? `${element.textContent?.length} characters`
      : (element.getAttribute('name') ?? element.getAttribute('property'));
  return `${describeTarget(element)}${content ? ` (${content})` : ''}`;
}

const standingOf = (ref: WeakRef<Element>) => (): Standing => (isConnected(ref.deref()) ? 'stays' : 'over');

/** Libraries add styles and containers by the thousand, and StrictMode doubles what an initializer adds. */
const mayBeApps = ({ owner: { kind, effect } }: Work): boolean =>
  effect ? effect.site.writer === 'app' : kind === 'handler';

/** Elements that owned code adds to <body> or <head>, where no unmount removes them. */
export const pageNodes: Probe = ({ patcher, context, registry }) => {
  const added = new WeakMap<object, Resource>();

  function note(parent: Element, [node]: any[], boundary: AnyFunction): void {
    // React puts its portals here too, and the cheaper question rules that out.
    const isNew = context.currentWriter() && nodeProperty(node, 'nodeType') === 1 && !isConnected(node);
    const work = isNew ? context.current() : undefined;
    if (!work || !mayBeApps(work) || tagOf(node) === 'HTMLFormElement') return;
    const known = added.get(node);
    if (known) registry.release(known);
    const detail = `${describeNode(node)} in ${describeTarget(parent)}`;
    added.set(
      node,
      registry.start(work, { kind: 'node', api: 'append', detail, standing: standingOf(new WeakRef(node)) }, boundary),
    );
  }

  const { HTMLBodyElement: Body, HTMLHeadElement: Head } = globalThis;
  if (!Body || !Head) return;
  const isPage = (node: unknown): boolean => node instanceof Body || node instanceof Head;
  for (const key of ['appendChild', 'append', 'prepend', 'insertBefore'])
    patcher.callsOn(Body.prototype, key, isPage, note);
};
