import type { JSX } from 'preact';
import { Words } from './words';

/** Sets what is between backticks as code. The backticks stay in the text, so a selection copies it exactly. */
export function Prose({ text }: { text: string }): JSX.Element {
  const tick = <span class="unseen">`</span>;
  return (
    <>
      {text.split(/`([^`\n]+)`/).map((part, index) =>
        index % 2 ? (
          <code>
            {tick}
            <Words text={part} />
            {tick}
          </code>
        ) : (
          <Words text={part} />
        ),
      )}
    </>
  );
}
