import type { JSX } from 'preact';
import { usePanel } from '../context';
import { Icon } from '../parts/icon';
import { Words } from '../parts/words';
import { copyText } from '../share/clipboard';

const KINDS: Record<string, string> = { '+': 'added', '-': 'removed', '@': 'gap' };

export function Patch({ patch }: { patch: string }): JSX.Element {
  const { shell, notify } = usePanel();
  // Without the file's name, which stands above, and the first hunk's header.
  const lines = patch.split(/\r?\n/).slice(3, -1);
  const code = lines.filter((line) => /^[-+ ]\s*\S/.test(line));
  const indent = Math.min(...code.map((line) => line.slice(1).search(/\S/)));

  const copy = (): void => {
    void copyText(patch, shell.layer).then((copied) =>
      notify({
        text: copied ? "Copied. Paste it into git apply, in the project's root." : 'The browser did not allow copying.',
      }),
    );
  };

  return (
    <section class="card patch" aria-label="Patch">
      <header>
        <b>Patch</b>
        <button class="button" onClick={copy}>
          <Icon name="copy" />
          Copy patch
        </button>
      </header>
      <pre class="code">
        <code>
          {lines.map((line) => {
            const kind = KINDS[line.charAt(0)];
            return (
              <span class={`line ${kind ?? ''}`}>
                <span class="number">{kind === 'gap' ? '⋯' : line.charAt(0)}</span>
                <span class="text">
                  <Words text={kind === 'gap' ? '' : line.slice(1 + indent)} />
                  {'\n'}
                </span>
              </span>
            );
          })}
        </code>
      </pre>
    </section>
  );
}
