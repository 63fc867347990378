import { functionNameOf, isNativeText, sourceOf } from '../values/look';

const DISPATCHER = /^bound dispatch(Discrete|Continuous|UserBlocking)?(Event|Update)$/;

/**
 * React adds over a hundred listeners for each portal, and before 19 two around each handler that it calls. To ask the
 * stack whose they are would cost more than adding them.
 */
export function isReactsOwnListener(type: unknown, listener: unknown): boolean {
  const text = sourceOf(listener);
  if (isNativeText(text)) return DISPATCHER.test(functionNameOf(listener));
  if (typeof type === 'string' && type.startsWith('react-')) return text.startsWith('function callCallback');
  return type === 'error' && text.startsWith('function handleWindowError') && text.includes('didSetError');
}
