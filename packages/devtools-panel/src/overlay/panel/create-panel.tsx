import { render } from 'preact';
import { guarded, listen } from '../guard';
import { loadSettings, SETTINGS_KEY } from '../settings';
import type { OpenPanel, Shell } from '../shell';
import { borrowFocus } from './focus';
import { guardPreact } from './guard-preact';
import { Panel } from './panel';
import base from './styles/base.css?raw';
import detail from './styles/detail.css?raw';
import findings from './styles/findings.css?raw';
import frame from './styles/frame.css?raw';
import live from './styles/live.css?raw';
import pictures from './styles/pictures.css?raw';
import { createView } from './view';

export function createPanel(shell: Shell): OpenPanel {
  guardPreact();
  shell.addStyles([base, frame, findings, detail, pictures, live].join(''));
  // Outlives each opening, so that the filters and the selection are as they were left.
  const view = createView();

  return (takeFocus) => {
    const container = shell.layer.appendChild(document.createElement('div'));
    const adoptMutes = (): void => {
      const { muted, mutedCauses } = loadSettings();
      if (muted) Object.assign(shell.saved(), { muted, mutedCauses });
      shell.refresh();
    };
    const undo = [
      borrowFocus(shell, container),
      // Another tab's mutes would otherwise be overwritten by the next one here.
      listen(['storage'], (event) => event.key === SETTINGS_KEY && adoptMutes()),
    ];
    adoptMutes();
    // Whoever opens the panel for something new wants the worst, not what they read last time.
    const hasNews = shell.engine
      .findings()
      .some(({ id, severity }) => severity !== 'info' && !shell.history.seen.has(id));
    if (hasNews) view.selectedId = undefined;
    render(<Panel shell={shell} view={view} />, container);
    if (takeFocus) container.querySelector<HTMLElement>('[role=tab][aria-selected=true]')?.focus();

    return guarded(() => {
      undo.forEach((step) => step());
      // Unmounted, not hidden: a closed panel does no work at all.
      render(null, container);
      container.remove();
      shell.history.seen.clear();
      for (const { finding } of shell.history.entries()) shell.history.seen.add(finding.id);
    });
  };
}
