import type { JSX } from 'preact';
import type { Cause, Section } from '../../causes';
import { usePanel } from '../context';
import { formatNumber, knownFiles, SEVERITY_NOUN, shortPlace } from '../format';
import { moveWithArrows } from '../parts/arrows';
import { Icon } from '../parts/icon';
import { Paged } from '../parts/paged';
import { Prose } from '../parts/prose';
import type { Fold } from '../view';
import { matchesText } from './filters';

export type Sections = Record<Section, Cause[]>;

export const FOLDS: Fold[] = ['changed', 'fixed', 'hints', 'library', 'muted'];
const FOLD_TITLES: Record<Fold, string> = {
  changed: 'Changed',
  fixed: 'Fixed',
  hints: 'Hints',
  library: 'Hints in libraries',
  muted: 'Muted',
};

export const isAboutEdit = (section: Section): boolean => section === 'changed' || section === 'fixed';

interface ListProps {
  sections: Sections;
  selected?: Cause;
  isOpen: (fold: Fold) => boolean;
}

export function FindingList({ sections, selected, isOpen }: ListProps): JSX.Element {
  const { view, update } = usePanel();
  const flip = (fold: Fold): void => update({ unfolded: { ...view.unfolded, [fold]: !isOpen(fold) } });

  const files = knownFiles(Object.values(sections).flatMap((causes) => causes.map(({ lead }) => lead)));

  const rows = (causes: Cause[]): JSX.Element => (
    <Paged items={causes} first={50}>
      {(cause) => (
        <Row key={cause.key} cause={cause} selected={cause === selected} first={cause === causes[0]} files={files} />
      )}
    </Paged>
  );

  return (
    <div class="list" onKeyDown={(event) => moveWithArrows(event, '.row', 'vertical')}>
      {sections.main.length > 0 && rows(sections.main)}
      {FOLDS.filter((fold) => sections[fold].length > 0).map((fold) => (
        <div key={fold}>
          <button class="fold" aria-expanded={isOpen(fold)} onClick={() => flip(fold)}>
            <Icon name="next" />
            {FOLD_TITLES[fold]} <span class="count">{formatNumber(sections[fold].length)}</span>
            {fold !== 'hints' && <span class="aside">not counted</span>}
          </button>
          {isOpen(fold) && rows(sections[fold])}
        </div>
      ))}
    </div>
  );
}

interface RowProps {
  cause: Cause;
  selected: boolean;
  first: boolean;
  files: string[];
}

function Row({ cause, selected, first, files }: RowProps): JSX.Element {
  const { shell, view, update } = usePanel();
  const { lead, findings, count, section } = cause;
  const shown = findings.find((finding) => matchesText(finding, view.text)) ?? lead;

  const select = (event: Event): void => {
    for (const { id } of findings) shell.history.seen.add(id);
    // An arrow key moves through the list; only a real click leaves it for the detail.
    update({ selectedId: shown.id, showsDetail: event instanceof MouseEvent });
  };

  return (
    <li>
      <button
        class={`row ${lead.severity} ${isAboutEdit(section) ? section : ''}`}
        aria-current={selected}
        tabIndex={selected || first ? 0 : -1}
        onClick={select}
      >
        <Icon name={section === 'fixed' ? 'check' : lead.severity} />
        <span class="unseen">{SEVERITY_NOUN[lead.severity]}: </span>
        <span class="headline">
          <Prose text={shown.evidence.headline} />
        </span>
        <span class="marks">
          {isAboutEdit(section) ? (
            <span class="pill">{section}</span>
          ) : (
            findings.some(({ id }) => !shell.history.seen.has(id)) && <span class="new">new</span>
          )}
          {count > 1 && <span class="count">×{formatNumber(count)}</span>}
        </span>
        <span class="meta">
          <span class="rule">{lead.rule}</span>{' '}
          <span class="component">
            {shown.component}
            {findings.length > 1 && ` +${findings.length - 1}`}
          </span>{' '}
          {lead.library && <span class="library">in {lead.library} </span>}
          {lead.location && <span class="file">{shortPlace(lead.location, files)}</span>}
        </span>
      </button>
    </li>
  );
}
