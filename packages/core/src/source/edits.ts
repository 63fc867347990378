import { viteUrl } from '../platform/dev-server';
import { startedAt } from '../platform';
import { guarded } from '../platform/guard';
import { pathOf } from './paths';

/** `isEdit`: the dev server has said that it is a new version. */
type Listener = (path: string, isEdit: boolean) => void;

// Fast Refresh's runtime under webpack and Turbopack has each module call this as it runs.
const MODULE_HOOK = '$RefreshInterceptModuleExecution$';

function onScriptLoaded(listener: Listener): () => void {
  const base = viteUrl();
  const observer = new PerformanceObserver((list) => {
    for (const entry of list.getEntries()) {
      // Vite gives an edited module the time of the edit.
      const editedAt = Number(/[?&]t=(\d{13})\b/.exec(entry.name)?.[1]);
      if (Reflect.get(entry, 'initiatorType') === 'script') listener(pathOf(entry.name, base), editedAt > startedAt);
    }
  });
  observer.observe({ type: 'resource' });
  return () => observer.disconnect();
}

function onModuleRun(listener: Listener): () => void {
  const original: unknown = Reflect.get(globalThis, MODULE_HOOK);
  if (typeof original !== 'function') return () => {};
  const hear = guarded((id: unknown) =>
    listener(String(id).replace(/^(\[project]|\([^)]*\))\/(\.\/)?|^\.\/| \[.*$/g, ''), false),
  );
  const hook = (...args: unknown[]): unknown => (hear(args[0]), Reflect.apply(original, globalThis, args));
  Reflect.set(globalThis, MODULE_HOOK, hook);
  return () => void (Reflect.get(globalThis, MODULE_HOOK) === hook && Reflect.set(globalThis, MODULE_HOOK, original));
}

/** Calls back with each script that loads and each module that runs from now on, as they do after an edit. */
export function onCodeLoaded(listener: Listener): () => void {
  const undos = [onScriptLoaded(listener), onModuleRun(listener)];
  return () => undos.forEach((undo) => undo());
}
