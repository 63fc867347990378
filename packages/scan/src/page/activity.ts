import { now } from '@react-effect-monitor/core';
import type { Agent } from '../protocol';
import { isShown } from './elements';

const QUIET_MS = 70;
const LOADING = '[aria-busy=true], [role=progressbar]:not([aria-valuenow]), progress:not([value])';

export function watchActivity(): Agent['activity'] {
  let changedAt = now();
  new MutationObserver(() => (changedAt = now())).observe(document, { childList: true, subtree: true });

  const saysLoading = (): boolean =>
    [...document.querySelectorAll(LOADING)].some(isShown) ||
    /^\s*loading[^\n]{0,24}(\.\.\.|…)\s*$/im.test(document.body?.innerText ?? '');

  return () => ({
    url: location.href,
    changing: now() - changedAt < QUIET_MS,
    loading: document.readyState === 'loading' || saysLoading(),
  });
}
