import { type Engine, isFormerId } from '@react-effect-monitor/core';
import { createBadge } from './badge';
import { makeDraggable } from './badge-drag';
import badgeStyles from './badge.css?raw';
import { groupByCause } from './causes';
import { guarded, listen, reportFault, type Undo } from './guard';
import { followFindings } from './history';
import { isolateEvents } from './isolation';
import { mutedIds } from './mutes';
import type { OverlayOptions } from './options';
import { keepReachable } from './placement';
import { loadSettings, saveSettings } from './settings';
import type { OpenPanel, Shell } from './shell';
import { DEFAULT_SHORTCUT, isShortcut } from './shortcut';

/** Shows the badge. Everything here loads on a clean page, so the panel and Preact wait for the first opening. */
export function mountOverlay(engine: Engine, options: OverlayOptions, history = followFindings(engine)): () => void {
  const { position = '', shortcut = DEFAULT_SHORTCUT } = options;
  const host = document.createElement('effect-monitor-overlay');
  const root = host.attachShadow({ mode: 'open' });
  const layer = root.appendChild(document.createElement('div'));
  const { button, show } = createBadge(history.seen);
  layer.className = 'layer';
  // The top layer is above any z-index, and outside a dialog's transform and overflow.
  layer.popover = 'manual';
  layer.appendChild(Object.assign(document.createElement('div'), { className: 'badge-area' })).append(button);
  button.dataset.position = position;

  const saved = loadSettings();
  if ([...mutedIds(saved)].some(isFormerId)) engine.wantFormerIds();
  let open = saved.open === true;
  let panel: Promise<OpenPanel> | undefined;
  let closePanel: Undo | undefined;

  const refresh = guarded(() => {
    show(groupByCause(history.entries(), mutedIds(saved)), engine.options(), engine.inertBecause());
    const theme = [saved.theme, options.theme].find((name) => name === 'light' || name === 'dark');
    layer.style.colorScheme = theme ?? 'light dark';
  });

  const syncPanel = (takeFocus = false): void => {
    button.ariaExpanded = `${open}`;
    closePanel?.();
    closePanel = undefined;
    if (!open) return;
    panel ??= import('./panel/create-panel').then(({ createPanel }) => createPanel(shell));
    panel.then(
      guarded((openPanel) => open && (closePanel ??= openPanel(takeFocus))),
      reportFault,
    );
  };

  const toggle = (takeFocus?: boolean): void => {
    open = !open;
    saveSettings({ open });
    syncPanel(takeFocus);
  };

  const shell: Shell = {
    engine,
    history,
    options,
    host,
    layer,
    refresh,
    toggle,
    saved: () => saved,
    save(change) {
      Object.assign(saved, change);
      saveSettings(change);
      refresh();
    },
    addStyles(css) {
      if (root.adoptedStyleSheets) {
        // No content security policy forbids a constructed sheet.
        const sheet = new CSSStyleSheet();
        sheet.replaceSync(css);
        root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
      } else {
        root.append(Object.assign(document.createElement('style'), { nonce: options.nonce, textContent: css }));
      }
    },
  };

  shell.addStyles(badgeStyles);
  const drag = makeDraggable(button, saved.badge, (badge) => shell.save({ badge }));
  // A click made with the keyboard has no detail.
  button.onclick = guarded((event) => drag.endsWith(event) || toggle(!event.detail));
  const undo = [
    keepReachable(host, layer),
    listen(['keydown'], (event) => {
      if (!shortcut || event.repeat || !isShortcut(event, shortcut)) return;
      event.preventDefault();
      toggle(true);
    }),
    isolateEvents(host),
    history.subscribe(refresh),
    history.stop,
  ];
  refresh();
  syncPanel();

  return guarded(() => {
    open = false;
    syncPanel();
    undo.forEach((step) => step());
  });
}
