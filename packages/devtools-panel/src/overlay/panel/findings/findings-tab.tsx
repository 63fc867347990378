import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { mutedIds } from '../../settings';
import { usePanel } from '../context';
import { Empty } from '../parts/empty';
import type { Fold } from '../view';
import { groupByCause, passesFilters } from './causes';
import { Detail } from './detail';
import { FindingList, FOLDS } from './list';
import { Toolbar } from './toolbar';

export function FindingsTab(): JSX.Element {
  const { shell, view, update } = usePanel();
  const findings = shell.engine.findings();
  const muted = mutedIds(shell.saved());
  const matching = findings.filter((finding) => passesFilters(finding, view));
  const sections = groupByCause(matching, muted);

  // Whoever filters is looking for something, so a match is not hidden from them.
  const filtering = Boolean(view.severity || view.rule || view.text);
  const isOpen = (fold: Fold): boolean => view.unfolded.includes(fold) !== (filtering && fold !== 'muted');
  const visible = [sections.main, ...FOLDS.filter(isOpen).map((fold) => sections[fold])].flat();
  const picked = visible.find((cause) => cause.findings.some(({ id }) => id === view.selectedId));
  const cause = picked ?? visible[0];
  const finding = cause?.findings.find(({ id }) => id === view.selectedId) ?? cause?.lead;
  const showsDetail = view.showsDetail && picked !== undefined;
  const split = useFocusOnShownPane(showsDetail);

  // What is being read stays put when a worse finding arrives.
  useLayoutEffect(() => void Object.assign(view, { selectedId: finding?.id, showsDetail }));

  if (findings.length === 0) return <NoFindings inertBecause={shell.engine.inertBecause()} />;

  return (
    <div class="split" data-shows={showsDetail ? 'detail' : 'list'} ref={split}>
      <div class="list-pane">
        <Toolbar findings={findings} muted={muted} />
        {matching.length > 0 ? (
          <FindingList sections={sections} selected={cause} isOpen={isOpen} />
        ) : (
          <Empty icon="search" title="Nothing matches" text="No finding passes these filters.">
            <button class="button" onClick={() => update({ severity: undefined, rule: undefined, text: '' })}>
              Reset filters
            </button>
          </Empty>
        )}
      </div>
      {cause && finding ? (
        <Detail key={cause.key} cause={cause} finding={finding} muted={muted.has(finding.id)} />
      ) : (
        <div class="detail">
          {matching.length > 0 && (
            <Empty icon="check" title="Nothing urgent" text="Hints, library findings and muted ones are folded away." />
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
