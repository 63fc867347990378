import type { RuleName } from '@react-effect-monitor/core';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { reportFault } from '../../guard';
import { Icon } from '../parts/icon';

/** The rule's section of the manual. It is bundled, so it matches this release and needs no network. */
export function RuleManual({ rule, path }: { rule: RuleName; path: string }): JSX.Element {
  const [section, setSection] = useState<JSX.Element>();
  const block = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    const scroller = block.current?.parentElement;
    // Not scrollIntoView(), which may scroll the page too.
    if (section && block.current) scroller?.scrollTo({ top: block.current.offsetTop - 8 });
  }, [section]);

  const toggle = (): void => {
    if (section) return setSection(undefined);
    import('./section')
      .then(({ Section }) => setSection(<Section rule={rule} />))
      .catch((error) => {
        reportFault(error);
        setSection(<p>The manual could not be loaded. It is in node_modules, at {path}.</p>);
      });
  };

  return (
    <div class="manual" ref={block}>
      <button class="fold" aria-expanded={section !== undefined} onClick={toggle}>
        <Icon name="next" />
        About {rule} <span class="file">{path}</span>
      </button>
      {section && <div class="page">{section}</div>}
    </div>
  );
}
