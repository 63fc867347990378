import type { Finding } from '@react-effect-monitor/core';
import type { JSX } from 'preact';
import { usePanel } from '../context';
import { formatNumber, plural, SEVERITY_NOUN } from '../format';
import { Icon, IconButton } from '../parts/icon';
import { Search } from '../parts/search';
import { exportFindings } from '../share/export';
import { SEVERITIES } from './causes';

export function Toolbar({ findings, muted }: { findings: Finding[]; muted: Set<unknown> }): JSX.Element {
  const { shell, view, update } = usePanel();
  const rules = [...new Set([...findings.map(({ rule }) => rule), ...(view.rule ? [view.rule] : [])])].sort();
  const unmuted = findings.filter(({ id }) => !muted.has(id));

  const clear = (): void => {
    shell.engine.clear();
    shell.refresh();
    update({ seen: new Set(), severity: undefined, rule: undefined, text: '' });
  };

  return (
    <div class="toolbar">
      <Search label="Filter findings" value={view.text} onChange={(text) => update({ text })} />
      <select
        aria-label="Rule"
        value={view.rule ?? ''}
        onChange={({ currentTarget }) => update({ rule: rules.find((rule) => rule === currentTarget.value) })}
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
          const count = unmuted.filter((finding) => finding.severity === severity).length;
          const pressed = view.severity === severity;
          if (count === 0 && !pressed) return null;
          const words = plural(count, SEVERITY_NOUN[severity]);
          return (
            <button
              class={`chip ${severity}`}
              aria-label={words}
              title={`Show only the ${words}`}
              aria-pressed={pressed}
              onClick={() => update({ severity: pressed ? undefined : severity })}
            >
              <Icon name={severity} />
              {formatNumber(count)}
            </button>
          );
        })}
      </div>
      <div class="tools">
        <IconButton icon="export" label="Export JSON" onClick={() => exportFindings(findings)} />
        <IconButton icon="clear" label="Clear findings" onClick={clear} />
      </div>
    </div>
  );
}
