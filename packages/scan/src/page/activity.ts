import { now } from '@react-effect-monitor/core';
import { transitions } from '@react-effect-monitor/core/outside';
import type { Agent } from '../protocol';
import { isShown } from './elements';

const QUIET_MS = 70;
const LOADING_MS = 2500;
const RENDERING_MS = 10_000;
const LOADING = '[aria-busy=true], [role=progressbar]:not([aria-valuenow]), progress:not([value])';

export const saysLoading = (): boolean =>
  document.readyState === 'loading' ||
  [...document.querySelectorAll(LOADING)].some(isShown) ||
  /^\s*loading([^\n]{0,24}(\.\.\.|…))?\s*$/im.test(document.body?.innerText ?? '');

/** A spinner that stays for good must not hold up each step, so a sign is believed only at first. */
function believedFor(ms: number): (isShowing: boolean) => boolean {
  let since: number | undefined;
  return (isShowing) => {
    since = isShowing ? (since ?? now()) : undefined;
    return since !== undefined && now() - since < ms;
  };
}

export function watchActivity(): Agent['activity'] {
  const [isLoading, isRendering] = [believedFor(LOADING_MS), believedFor(RENDERING_MS)];
  let changedAt = now();
  new MutationObserver(() => (changedAt = now())).observe(document, { childList: true, subtree: true });

  return () => {
    // In a transition the URL is new, while the old screen stays unchanged.
    const { rendering, suspended } = transitions();
    const signs = [isRendering(rendering), isLoading(suspended || saysLoading())];
    return { changing: now() - changedAt < QUIET_MS, loading: signs.includes(true) };
  };
}
