// Runs in the page that --html writes: the overlay's panel, over findings that no longer change.

import type { Engine, Finding } from '@react-effect-monitor/core';
import { mountOverlay } from '@react-effect-monitor/overlay/mount';
import styles from './viewer.css?raw';

const { findings, at }: { findings: Finding[]; at: number } = JSON.parse(
  document.getElementById('findings')?.textContent ?? '',
);
const nothing = (): void => {};

const recorded: Engine = {
  findings: () => findings,
  report: async () => findings,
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
  preload: async () => {},
  clear: nothing,
  configure: nothing,
  dismiss: nothing,
  reset: nothing,
  judgeOnlyWhenAsked: nothing,
  foresee: nothing,
  breakLoopsAfter: nothing,
};

const summary = document.querySelector('header');
const fit = (): void => document.body.style.setProperty('--summary-height', `${summary?.offsetHeight}px`);
if (summary) new ResizeObserver(fit).observe(summary);

// The panel is all that there is, so nothing may close it.
addEventListener('keydown', (event) => event.key === 'Escape' && event.stopImmediatePropagation(), true);
mountOverlay(recorded, { shortcut: false });

const root = document.querySelector('effect-monitor-overlay')?.shadowRoot;
const sheet = new CSSStyleSheet();
sheet.replaceSync(styles);
root?.adoptedStyleSheets.push(sheet);
root?.querySelector<HTMLElement>('.badge[aria-expanded=false]')?.click();
