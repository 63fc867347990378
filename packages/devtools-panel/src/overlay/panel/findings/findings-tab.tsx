import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Cause } from '../../causes';
import { usePanel } from '../context';
import { Empty } from '../parts/empty';
import { type Fold, isFiltering, NO_FILTERS, refilter } from '../view';
import { Detail } from './detail';
import { matchesText, passesFilters } from './filters';
import { FindingList, FOLDS, isAboutEdit, type Sections } from './list';
import { Toolbar } from './toolbar';

export function FindingsTab({ causes }: { causes: Cause[] }): JSX.Element {
  const { shell, view, update } = usePanel();
  const matching = causes.filter((cause) => passesFilters(cause, view));
  const sections: Sections = { main: [], changed: [], fixed: [], hints: [], library: [], muted: [] };
  for (const cause of matching) sections[cause.section].push(cause);

  const isSelected = (cause: Cause): boolean => cause.findings.some(({ id }) => id === view.selectedId);
  const worst = FOLDS.find((fold) => !isAboutEdit(fold) && sections[fold].length > 0);
  const opensItself = (fold: Fold): boolean =>
    // Whoever filters is looking for something, so a match is not hidden from them.
    isFiltering(view) ||
    isAboutEdit(fold) ||
    (sections.main.length === 0 && fold === worst) ||
    sections[fold].some(isSelected);
  const isOpen = (fold: Fold): boolean => view.unfolded[fold] ?? (fold !== 'muted' && opensItself(fold));

  const visible = [sections.main, ...FOLDS.filter(isOpen).map((fold) => sections[fold])].flat();
  const picked = visible.find(isSelected);
  const cause = picked ?? visible[0];
  const finding =
    cause?.findings.find(({ id }) => id === view.selectedId) ??
    cause?.findings.find((candidate) => matchesText(candidate, view.text));
  const showsDetail = view.showsDetail && picked !== undefined;
  const split = useFocusOnShownPane(showsDetail);

  // What is being read stays put when a worse finding arrives.
  useLayoutEffect(() => void Object.assign(view, { selectedId: finding?.id, showsDetail }));

  if (causes.length === 0) return <NoFindings inertBecause={shell.engine.inertBecause()} />;

  return (
    <div class="split" data-shows={showsDetail ? 'detail' : 'list'} ref={split}>
      <div class="list-pane">
        <Toolbar causes={causes} />
        {matching.length > 0 ? (
          <FindingList sections={sections} selected={cause} isOpen={isOpen} />
        ) : (
          <Empty icon="search" title="Nothing matches" text="No finding passes these filters.">
            <button class="button" onClick={() => update(refilter(NO_FILTERS))}>
              Reset filters
            </button>
          </Empty>
        )}
      </div>
      {cause && finding ? (
        <Detail key={cause.key} cause={cause} finding={finding} />
      ) : (
        <div class="detail">
          {matching.length > 0 && (
            <Empty icon="info" title="All is folded away" text="Open a group in the list to read its findings." />
          )}
        </div>
      )}
    </div>
  );
}

function NoFindings({ inertBecause }: { inertBecause?: string }): JSX.Element {
  if (inertBecause) return <Empty icon="warning" title="Nothing is being watched" text={inertBecause} />;
  return (
    <Empty
      icon="check"
      title="No findings"
      text="Keep using the app. Leaks, needless re-runs and races show up here as they happen."
    />
  );
}

/** In a narrow panel one pane replaces the other, and the keyboard has to follow. */
function useFocusOnShownPane(showsDetail: boolean): { current: HTMLDivElement | null } {
  const split = useRef<HTMLDivElement>(null);
  const focused = split.current?.querySelector<HTMLElement>(':focus');
  useLayoutEffect(() => {
    if (!focused || focused.offsetParent) return;
    split.current?.querySelector<HTMLElement>(showsDetail ? '.back' : '.row[aria-current=true]')?.focus();
  }, [showsDetail]);
  return split;
}
