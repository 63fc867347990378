import { watchCopy } from '../runtime/singleton';
import { print } from './failure';

/** Node's or Jest's cache of CommonJS modules. */
export type ModuleCache = Record<string, { exports: { cleanup?: () => void } } | undefined>;

const TESTING_LIBRARY = /[\\/]@testing-library[\\/]react[\\/]dist[\\/]pure\.js$/;
const RENDERER = /[\\/]react-(reconciler|test-renderer)[\\/]index\.js$/;
const REACT = /[\\/]react[\\/]index\.js$/;

const exportsOf = (modules: ModuleCache, pattern: RegExp): ({ cleanup?: () => void } | undefined)[] =>
  Object.keys(modules)
    .filter((path) => pattern.test(path))
    .map((path) => modules[path]?.exports);

export const hasLoadedRenderer = (modules: ModuleCache): boolean => exportsOf(modules, RENDERER).length > 0;

/** A package of a monorepo may have a React of its own. */
export const watchLoadedCopies = (modules: ModuleCache): void => exportsOf(modules, REACT).forEach(watchCopy);

/** Unmounts what Testing Library has left mounted, as it does where it finds no global `afterEach`. */
export function unmountLeftTrees(modules: ModuleCache): void {
  try {
    for (const library of exportsOf(modules, TESTING_LIBRARY)) library?.cleanup?.();
  } catch (error) {
    // The suite never unmounts these, and passes.
    print(`A tree that the tests left mounted threw as it was unmounted, so it may not be fully checked: ${error}`);
  }
}
