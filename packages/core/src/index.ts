// All that the other packages may use of core.

export { nextUrl, viteUrl } from './platform/dev-server';
export type { LiveInstance, LiveOwner } from './report/live';
export type { Engine } from './runtime/engine-types';
export { guarded, logFault, sayOnce } from './platform/guard';
export { holdMonitor, startMonitor, unowned, watchBelow } from './runtime/public-api';
export { checkOptions } from './runtime/options';
export { runningEngine, startWatching, watchLaterCopies } from './runtime/singleton';
export { now, sleep } from './platform';
export { causeIdOf, idsAt, idsIn, idsOf, isFormerId } from './report/ids';
export { toMarkdown } from './report/markdown';
export type { Recheck, Verdict } from './recheck';
export { componentPath, fullPlace, plural, printable } from './report/text';
export type * from './types';
