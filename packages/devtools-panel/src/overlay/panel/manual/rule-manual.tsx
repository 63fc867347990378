import type { RuleName } from '@react-effect-monitor/core';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { reportFault } from '../../guard';
import { Icon } from '../parts/icon';

/** The rule's page of the manual. It is bundled, so it matches this release and needs no network. */
export function RuleManual({ rule, path }: { rule: RuleName; path: string }): JSX.Element {
  const [page, setPage] = useState<JSX.Element>();
  const block = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    const scroller = block.current?.parentElement;
    // Not scrollIntoView(), which may scroll the page too.
    if (page && block.current) scroller?.scrollTo({ top: block.current.offsetTop - 8 });
  }, [page]);

  const toggle = (): void => {
    if (page) return setPage(undefined);
    import('./page')
      .then(({ Page }) => setPage(<Page rule={rule} />))
      .catch((error) => {
        reportFault(error);
        setPage(<p>The manual could not be loaded. It is in node_modules, at {path}.</p>);
      });
  };

  return (
    <div class="manual" ref={block}>
      <button class="fold" aria-expanded={page !== undefined} onClick={toggle}>
        <Icon name="next" />
        About {rule} <span class="file">{path}</span>
      </button>
      {page && <div class="page">{page}</div>}
    </div>
  );
}
