import type { JSX } from 'preact';
import { hasLongRun, Words } from './words';

// Colour only, one line at a time: a wrong guess costs nothing, and a parser would cost a download.
const TOKENS = new RegExp(
  [
    /(\/\/.*|\/\*.*?\*\/)/,
    /('(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|`(?:\\.|[^`\\])*`|\b\d[\d_.]*\b)/,
    /\b(async|await|class|const|else|export|false|for|from|function|if|import|let|new|null|return|this|true)\b/,
    /\b([A-Za-z_]\w*)(?=\()/,
  ]
    .map((pattern) => pattern.source)
    .join('|'),
);
// split() gives the text between tokens, then one slot for each group above.
const CLASSES = ['', 'comment', 'literal', 'keyword', 'call'];
const MAX_LINE = 400;

interface CodeProps {
  lines: string[];
  firstLine?: number;
  markedLine?: number;
}

export function Code({ lines, firstLine, markedLine }: CodeProps): JSX.Element {
  const indent = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return (
    <pre class="code">
      <code>
        {lines.map((line, index) => {
          const number = firstLine && firstLine + index;
          const marked = number !== undefined && number === markedLine;
          return (
            <span class="line" aria-current={marked ? 'location' : undefined}>
              {number && <span class="number">{number}</span>}
              <span class="text" style={{ '--indent': `${Math.min(Math.max(line.search(/\S/) - indent, 0), 16)}ch` }}>
                {colour(line.slice(indent))}
                {'\n'}
              </span>
            </span>
          );
        })}
      </code>
    </pre>
  );
}

function colour(line: string): (JSX.Element | undefined)[] {
  const isLong = hasLongRun(line);
  return (line.length > MAX_LINE ? `${line.slice(0, MAX_LINE)}…` : line).split(TOKENS).map((text, index) => {
    const name = CLASSES[index % CLASSES.length];
    if (!text) return undefined;
    const words = <Words text={text} isLong={isLong} />;
    return name ? <span class={name}>{words}</span> : words;
  });
}
