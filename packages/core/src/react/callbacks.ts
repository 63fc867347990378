import type { Callee } from '../ownership/dispatch';
import type { OwnerKind, Work } from '../ownership/model';
import { createOwner, noteFormerOwner, workOf } from '../ownership/owners';
import { type AnyFunction, microtask, now } from '../platform';
import { heightOfName, isRunning } from '../stack';
import { functionNameOf, isNode, nodeProperty, sourceOf } from '../values/look';
import { descendantsOf, nameOf, Tag, type Fiber } from './fiber';
import { findGiver } from './givers';
import type { Host } from './host';

/** Finds the owner of the event handler or ref callback that React is calling. */
export interface Callbacks {
  handlersOf(event: Event, target?: unknown): Callee[];
  refWork(): Work | undefined;
}

// Between a patched API and React's call of a ref. Below that, React's own stack is hundreds of frames deep.
const REF_FRAMES = 40;

// Where React's name for an event is not the browser's.
const OTHER_NAMES: Record<string, string[]> = {
  input: ['change'],
  click: ['change'],
  dblclick: ['doubleclick'],
  focusin: ['focus'],
  focusout: ['blur'],
  submit: ['action'],
};

function* nodesFrom(target: any): Generator<any> {
  const hostOf = (node: Node): unknown => nodeProperty(node, 'nodeType') === 11 && nodeProperty(node, 'host');
  for (let node = target; isNode(node); node = nodeProperty(node, 'parentNode') ?? hostOf(node)) yield node;
}

/** The random end of the keys that React puts on nodes. Read from any node around, as emulators hide a form's keys. */
function suffixAround(target: unknown): string | undefined {
  for (const node of nodesFrom(target)) {
    const key = Object.keys(node).find((name) => /^__react(Fiber|InternalInstance|Container)/.test(name));
    if (key) return key.slice(key.indexOf('$'));
  }
  return undefined;
}

/** The host fibers that an event passes, each with the props that React will read its handlers from. */
function* hostsFrom(target: unknown): Generator<[Fiber, Record<string, any>]> {
  const suffix = suffixAround(target);
  if (!suffix) return;
  const fiberOf = (node: any): Fiber | undefined =>
    node[`__reactFiber${suffix}`] ?? node[`__reactInternalInstance${suffix}`];
  let fiber: Fiber | null | undefined;
  for (const node of nodesFrom(target)) if ((fiber = fiberOf(node))) break;
  for (; fiber; fiber = fiber.return) {
    const node = fiber.tag === Tag.host && fiber.stateNode;
    if (node) yield [fiber, node[`__reactProps${suffix}`] ?? node[`__reactEventHandlers${suffix}`]];
  }
}

/** Whether the event is at the node where React listens: a root's container, or the document before 17. */
export const isAtRoot = ({ currentTarget: node, eventPhase, bubbles }: Event): boolean =>
  !!node &&
  (eventPhase > 1 || !bubbles) &&
  (nodeProperty(node, 'nodeType') === 9 || `__reactContainer${suffixAround(node)}` in node);

export function createCallbacks({ react, instances, beforeWork }: Host): Callbacks {
  let refs: { fibers: Fiber[]; cursor: number; trees: Fiber[] } | undefined;

  function workFor(
    kind: OwnerKind,
    element: Fiber,
    callback: AnyFunction,
    known: Map<unknown, Work>,
  ): Work | undefined {
    const giver = findGiver(element, callback);
    const instance = giver && instances.of(giver.fiber, react.major);
    if (!giver || !instance) return undefined;
    let work = known.get(instance);
    if (work) return work;
    if (giver.former && giver.former !== giver.fiber) noteFormerOwner(instance, nameOf(giver.former));
    work = workOf(createOwner(kind, instance));
    work.owner.source = sourceOf(giver.callback) + functionNameOf(giver.callback);
    work.owner.startedAt = now();
    instance.committed = true;
    known.set(instance, work);
    return work;
  }

  function calleeOf(element: Fiber, callback: AnyFunction, likely: boolean): Callee {
    const known = new Map<unknown, Work>();
    return {
      callback,
      likely,
      work(order) {
        const work = workFor('handler', element, callback, known);
        // The order of the events decides which is newer, not when we got to ask.
        if (work) work.owner.order = order;
        return work;
      },
    };
  }

  function refWorkOf(fiber: Fiber): Work | undefined {
    const ref = [fiber.ref, fiber.alternate?.ref].find(
      (candidate) => typeof candidate === 'function' && isRunning(candidate),
    );
    return ref && workFor('ref callback', fiber, ref, new Map());
  }

  /** Before 19, React does not say whose ref it is attaching, so the refs that this commit changed are tried in turn. */
  function searchRefs(): Work | undefined {
    if (heightOfName('commitAttachRef', REF_FRAMES) === 0) return undefined;
    const trees = instances.roots();
    if (!refs || trees.some((tree, index) => tree !== refs?.trees[index])) {
      const changed = (fiber: Fiber): boolean =>
        typeof fiber.ref === 'function' &&
        fiber.ref !== fiber.alternate?.ref &&
        (fiber.tag === Tag.host || fiber.tag === Tag.class);
      refs = { fibers: trees.flatMap((tree) => [...descendantsOf(tree)].filter(changed)), cursor: 0, trees };
      microtask(() => (refs = undefined));
    }
    const { fibers } = refs;
    for (let step = 0; step < fibers.length; step++) {
      const index = (refs.cursor + step) % fibers.length;
      const fiber = fibers[index];
      if (!fiber || !isRunning(fiber.ref)) continue;
      refs.cursor = index;
      // The same function on the elements of two components: there is no telling which one this call is for.
      const ambiguous = fibers.some((other) => other.ref === fiber.ref && other._debugOwner !== fiber._debugOwner);
      return ambiguous ? undefined : refWorkOf(fiber);
    }
    return undefined;
  }

  return {
    refWork() {
      const fiber = react.fiber();
      return react.major < 19 ? searchRefs() : fiber ? refWorkOf(fiber) : undefined;
    },
    handlersOf(event, target = event.composedPath()[0] ?? event.target) {
      const callees: Callee[] = [];
      // React sends onMouseEnter from the event that leaves the previous element.
      const entered = /^(mouse|pointer)out$/.test(event.type) ? (event as MouseEvent).relatedTarget : null;
      for (const [fiber, props] of [...hostsFrom(target), ...hostsFrom(entered)]) {
        for (const key in props) {
          if (typeof props[key] !== 'function' || !/^(on[A-Z]|(formA|a)ction$)/.test(key)) continue;
          const name = key.replace(/^on|Capture$/g, '').toLowerCase();
          const likely = name === event.type || Boolean(OTHER_NAMES[event.type]?.includes(name));
          callees.push(calleeOf(fiber, props[key], likely));
        }
      }
      if (callees.length > 0) beforeWork();
      // The likely ones are tried first, since each try costs a stack capture.
      return callees.sort((one, other) => Number(other.likely) - Number(one.likely));
    },
  };
}
