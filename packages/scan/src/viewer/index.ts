// Runs in the page that --html writes: the overlay's panel, over findings that no longer change.

import type { Engine, Finding } from '@react-effect-monitor/core';
import { fixedHistory } from '@react-effect-monitor/overlay/history';
import { mountOverlay } from '@react-effect-monitor/overlay/mount';
import styles from './viewer.css?raw';

const { findings, at }: { findings: Finding[]; at: number } = JSON.parse(
  document.getElementById('findings')?.textContent ?? '',
);
const nothing = (): void => {};

const recorded: Engine = {
  findings: () => findings,
  report: async () => findings,
  reportLive: async () => findings,
  reportAlarms: async () => findings,
  now: () => at,
  options: () => ({}),
  inertBecause: () => undefined,
  subscribe: () => nothing,
  resources: () => [],
  live: () => [],
  history: () => [],
  elementsOf: () => [],
  unchecked: () => [],
  dismissUnchecked: nothing,
  droppedHints: () => [],
  isWatching: () => false,
  census: () => ({ lastUnmountAt: 0, holders: [], trees: 0, lastTreeUnwatched: false }),
  watched: () => ({ components: 0, effectRuns: 0, resources: 0 }),
  onEdit: () => nothing,
  recheck: () => Promise.reject(new Error('A report has no running app.')),
  preload: async () => {},
  clear: nothing,
  configure: nothing,
  dismiss: nothing,
  reset: nothing,
  judgeOnlyWhenAsked: nothing,
  predictLeaks: nothing,
  breakLoopsAfter: nothing,
  wantFormerIds: nothing,
};

const summary = document.querySelector('header');
// On the root, since the overlay is not inside the body.
const fit = (): void => document.documentElement.style.setProperty('--summary-height', `${summary?.offsetHeight}px`);
if (summary) new ResizeObserver(fit).observe(summary);

// The panel is all that there is, so nothing may close it.
addEventListener('keydown', (event) => event.key === 'Escape' && event.stopImmediatePropagation(), true);
mountOverlay(recorded, { shortcut: false }, fixedHistory(findings, at));

const root = document.querySelector('effect-monitor-overlay')?.shadowRoot;
const sheet = new CSSStyleSheet();
// The panel's own words for no findings would say that all is clear, which only the summary can tell.
sheet.replaceSync(findings.length > 0 ? styles : `${styles} .empty { display: none !important; }`);
root?.adoptedStyleSheets.push(sheet);
root?.querySelector<HTMLElement>('.badge[aria-expanded=false]')?.click();
