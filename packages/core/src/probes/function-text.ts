import { SHOWS_ORIGINAL_TEXT } from '../values/proxies';
import type { Probe } from './probe';

/** Hears nothing: it only keeps the other patches from changing what a function's text is. */
export const functionText: Probe = ({ patcher }) =>
  patcher.replace(Function.prototype, 'toString', () => SHOWS_ORIGINAL_TEXT);
