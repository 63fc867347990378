import { envOf } from './failure';

/** Node's or Jest's cache of CommonJS modules. */
export type ModuleCache = Record<string, { exports: { cleanup?: () => void } } | undefined>;

// Not its `pure` entry, with which a suite says that it cleans up by itself.
const MAIN_ENTRY = /[\\/]@testing-library[\\/]react[\\/]dist[\\/]index\.js$/;

/** Testing Library unmounts after each test only if it finds a global `afterEach`. This asks the copy that the test loaded. */
export function cleanUpTestingLibrary(modules: ModuleCache): void {
  if (envOf('RTL_SKIP_AUTO_CLEANUP')) return;
  for (const path of Object.keys(modules)) if (MAIN_ENTRY.test(path)) modules[path]?.exports.cleanup?.();
}
