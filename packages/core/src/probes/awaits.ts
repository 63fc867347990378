import { sayOnce } from '../platform/guard';
import { NativePromise } from '../platform';
import { isNative } from '../values/look';
import type { Probe } from './probe';

const REPLACED =
  'The global Promise has been replaced, as zone.js and some polyfills do. What starts after an await or a then may have no known owner, so some leaks and races there are missed.';

export const awaits: Probe = ({ patcher, context }) => {
  context.start();
  // A bundler that compiles `async` away gives this module the replacement too.
  const native = isNative(NativePromise) && NativePromise;
  patcher.onRefresh(() => globalThis.Promise === native || sayOnce(REPLACED));
};
