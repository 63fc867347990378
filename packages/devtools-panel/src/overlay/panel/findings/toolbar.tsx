import type { JSX } from 'preact';
import { type Cause, countOf, SEVERITIES } from '../../causes';
import { mutedIds } from '../../mutes';
import { usePanel } from '../context';
import { formatNumber, plural, SEVERITY_NOUN } from '../format';
import { Icon, IconButton } from '../parts/icon';
import { Search } from '../parts/search';
import { exportFindings } from '../share/export';
import { NO_FILTERS, refilter } from '../view';

export function Toolbar({ causes }: { causes: Cause[] }): JSX.Element {
  const { shell, view, update, notify } = usePanel();
  const rules = [...new Set([...causes.map(({ lead }) => lead.rule), ...(view.rule ? [view.rule] : [])])].sort();

  const clear = (): void => {
    const restore = shell.history.clear();
    shell.refresh();
    notify({ text: 'Cleared the findings.', undo: () => (restore(), update({})) });
    update(refilter(NO_FILTERS));
  };

  return (
    <div class="toolbar">
      <Search label="Filter findings" value={view.text} onChange={(text) => update(refilter({ text }))} />
      <select
        aria-label="Rule"
        value={view.rule ?? ''}
        onChange={({ currentTarget }) => update(refilter({ rule: rules.find((rule) => rule === currentTarget.value) }))}
      >
        <option value="">All rules</option>
        {rules.map((rule) => (
          <option key={rule} value={rule}>
            {rule}
          </option>
        ))}
      </select>
      <div class="chips" role="group" aria-label="Severity">
        {SEVERITIES.map((severity) => {
          const count = countOf(causes, severity);
          const pressed = view.severity === severity;
          if (count === 0 && !pressed) return null;
          const words = plural(count, SEVERITY_NOUN[severity]);
          return (
            <button
              class={`chip ${severity}`}
              aria-label={words}
              title={`Show only the ${words}`}
              aria-pressed={pressed}
              onClick={() => update(refilter({ severity: pressed ? undefined : severity }))}
            >
              <Icon name={severity} />
              {formatNumber(count)}
            </button>
          );
        })}
      </div>
      <div class="tools">
        <IconButton
          icon="export"
          label="Export JSON"
          onClick={() => exportFindings(shell.history.entries(), mutedIds(shell.saved()))}
        />
        <IconButton icon="clear" label="Clear findings" onClick={clear} />
      </div>
    </div>
  );
}
