import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { groupByCause, isCounted } from '../causes';
import { reportFault } from '../guard';
import { mutedIds } from '../mutes';
import type { Shell } from '../shell';
import { switchesOn } from '../switches';
import { Boundary } from './boundary';
import { PanelContext, type Notice, type PanelState } from './context';
import { FindingsTab } from './findings/findings-tab';
import { Header } from './header';
import { useLayout } from './layout';
import { LiveTab } from './live/live-tab';
import { Outline } from './live/outline';
import { useEngineChanges, useRedraw } from './redraw';
import { Resizer } from './resizer';
import { Toast } from './toast';
import type { View } from './view';

export function Panel({ shell, view }: { shell: Shell; view: View }): JSX.Element {
  const { engine, history } = shell;
  const [, redraw] = useRedraw();
  const [notice, notify] = useState<Notice>();
  const layout = useLayout(shell, redraw);
  const panel = useKeptFocus();
  const dropStrayClick = useStrayClickGuard();
  useEngineChanges(history, redraw);

  const tab = shell.saved().tab === 'live' ? 'live' : 'findings';
  const causes = groupByCause(history.entries(), mutedIds(shell.saved()));
  // Hints in libraries are judged only when someone asks.
  useLayoutEffect(() => void engine.reportLive('leave').catch(reportFault), [engine, tab]);

  const state: PanelState = {
    shell,
    view,
    notify,
    update(change) {
      Object.assign(view, change);
      redraw();
    },
    save(change) {
      shell.save(change);
      redraw();
    },
  };

  const closeOnEscape = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.defaultPrevented) return;
    // Otherwise it would also close a dialog that the overlay has moved into.
    event.preventDefault();
    shell.toggle();
  };

  return (
    <PanelContext.Provider value={state}>
      <Boundary quiet>{view.pointed && <Outline {...view.pointed} />}</Boundary>
      <section
        class="panel"
        aria-label="Effect monitor panel"
        ref={panel}
        onKeyDown={closeOnEscape}
        onClickCapture={dropStrayClick}
      >
        <Header tab={tab} count={causes.filter(isCounted).length} layout={layout} />
        {switchesOn(engine.options()).map(({ state, effect }) => (
          <p class="banner">
            <b>{state}.</b> {effect}
          </p>
        ))}
        {engine.unchecked().map((sentence) => (
          <p class="banner quiet">{sentence}</p>
        ))}
        <div class="body" id="tab-body" role="tabpanel" aria-labelledby={`tab-${tab}`} tabIndex={-1}>
          <Boundary key={tab}>{tab === 'live' ? <LiveTab /> : <FindingsTab causes={causes} />}</Boundary>
        </div>
        <Toast notice={notice} onDone={() => notify(undefined)} />
        <Resizer layout={layout} />
      </section>
    </PanelContext.Provider>
  );
}

/** The first click of a double click may put another control under the pointer. The second is not meant for that one. */
function useStrayClickGuard(): (event: MouseEvent) => void {
  const first = useRef<Element | null>(null);
  return (event) => {
    const control = event.target instanceof Element ? event.target.closest('button, a') : null;
    const isRepeat = event.detail > 1;
    if (!isRepeat) first.current = control;
    if (control === first.current) return;
    event.stopPropagation();
    event.preventDefault();
  };
}

/** When the focused control goes away (a muted row, a used Undo), the keyboard stays in the panel. */
function useKeptFocus(): { current: HTMLElement | null } {
  const panel = useRef<HTMLElement>(null);
  const hadFocus = panel.current?.matches(':focus-within');
  useLayoutEffect(() => {
    if (hadFocus && !panel.current?.matches(':focus-within'))
      panel.current?.querySelector<HTMLElement>('.body')?.focus();
  });
  return panel;
}
