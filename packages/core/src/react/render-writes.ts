import type { Instance } from '../ownership/model';
import type { AnyFunction } from '../platform';
import { guarded } from '../platform/guard';
import { captureStack } from '../stack';
import type { Host } from './host';

/** `isOwn` tells whether the instance that is rendering is the one whose state is written. */
type Hear = (target: string, boundary: AnyFunction, isOwn?: (instance: Instance) => boolean) => void;

// A library's own root, as for notifications, keeps its setters when a later monitor takes over.
const listeners = new Set<Hear>();

/** Call it for a write that changes a state. It matters only while a component's body is running. */
export const noteWriteInRender: Hear = (target, boundary, isOwn) => {
  for (const hear of listeners) hear(target, boundary, isOwn);
};

/** Returns the undo. */
export function hearWritesInRender({ react, context, emit }: Host): () => void {
  const hear = guarded<Parameters<Hear>, void>((target, boundary, isOwn) => {
    const work = react.inBody() ? context.current() : undefined;
    if (work?.owner.kind === 'render' && !isOwn?.(work.owner.instance))
      emit.wroteInRender(target, work, () => captureStack(boundary));
  });
  listeners.add(hear);
  return () => void listeners.delete(hear);
}

/** For a component that is not watched. All that is heard of its writes is that a watched one made them while rendering. */
export function outsideSetter(target: string, native: AnyFunction): AnyFunction {
  const setter = (value: unknown, ...more: unknown[]): unknown => {
    noteWriteInRender(target, setter);
    return Reflect.apply(native, undefined, [value, ...more]);
  };
  return setter;
}
