import type { RuleName } from '@react-effect-monitor/core';
import type { JSX } from 'preact';
import { Code } from '../parts/code';
import { Words } from '../parts/words';
import { PAGES } from './pages';

/** Draws a rule's page without its title. It knows only the Markdown that those pages use. */
export function Page({ rule }: { rule: RuleName }): JSX.Element {
  const parts = (PAGES[rule] ?? '')
    .replaceAll('\r', '')
    .replace(/^# .*/, '')
    .split(/^```.*\n([^]*?)\n```$/m);

  return (
    <>
      {parts.map((part, index) =>
        index % 2 ? (
          <div class="card">
            <Code lines={part.split('\n')} />
          </div>
        ) : (
          part.split(/\n{2,}/).map((block) => drawBlock(block.trim()))
        ),
      )}
    </>
  );
}

function drawBlock(text: string): JSX.Element | null {
  if (!text) return null;
  if (text.startsWith('#')) return <h3>{inline(text.replace(/^#+ /, ''))}</h3>;
  if (text.startsWith('|')) return drawTable(text);
  if (!/^(-|\d+\.) /.test(text)) return <p>{inline(text)}</p>;

  const items = text.split(/^(?:-|\d+\.) /m).slice(1);
  return (
    <ul>
      {items.map((item) => (
        <li>{inline(item)}</li>
      ))}
    </ul>
  );
}

function drawTable(text: string): JSX.Element {
  const [head = [], , ...rows] = text.split('\n').map((line) => line.split(/(?<!\\)\|/).slice(1, -1));
  return (
    <table>
      <thead>
        <tr>
          {head.map((cell) => (
            <th scope="col">{inline(cell)}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((cells) => (
          <tr>
            {cells.map((cell) => (
              <td>{inline(cell.replaceAll('\\|', '|'))}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function inline(text: string): JSX.Element[] {
  // Links lead to other pages of the manual, which the panel does not have.
  const parts = text
    .replace(/\s*\n\s*/g, ' ')
    .replace(/\[([^\]]+)\]\([^)]+\)/g, '$1')
    .split(/(`[^`]+`|\*\*[^*]+\*\*|\b_[^_]+_\b)/);
  return parts.map((part, index) => {
    if (index % 2 === 0) return <Words text={part} />;
    if (part.startsWith('`'))
      return (
        <code>
          <Words text={part.slice(1, -1)} />
        </code>
      );
    return part.startsWith('_') ? <em>{part.slice(1, -1)}</em> : <b>{inline(part.slice(2, -2))}</b>;
  });
}
