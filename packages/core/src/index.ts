// All that the other packages may use of core.

export { nextUrl, viteUrl } from './dev-server';
export type { Engine, LiveInstance, LiveOwner } from './engine-types';
export { guarded, logFault, sayOnce } from './guard';
export { holdMonitor, startMonitor, unowned, watchBelow } from './monitor';
export { checkOptions } from './options';
export { runningEngine, startWatching, watchLaterCopies } from './page';
export { now, sleep } from './platform';
export { printable } from './report/text';
export type * from './types';
