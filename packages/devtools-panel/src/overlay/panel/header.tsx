import type { JSX } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import type { Settings } from '../settings';
import { DEFAULT_SHORTCUT } from '../shortcut';
import { SWITCHES } from '../switches';
import { usePanel } from './context';
import { formatNumber } from './format';
import type { Layout } from './layout';
import { moveWithArrows } from './parts/arrows';
import { IconButton } from './parts/icon';
import { useRedraw } from './redraw';

const TABS: [Settings['tab'], string][] = [
  ['findings', 'Findings'],
  ['live', 'Live'],
];
const DOCKS: Settings['dock'][] = ['left', 'bottom', 'right'];

interface HeaderProps {
  tab: Settings['tab'];
  /** The sum of the badge's counts. */
  count: number;
  layout: Layout;
}

export function Header({ tab, count, layout }: HeaderProps): JSX.Element {
  const { shell, save, update } = usePanel();
  const { engine, layer, options } = shell;
  const { shortcut = DEFAULT_SHORTCUT } = options;
  const systemTheme = useSystemTheme();
  const theme = layer.style.colorScheme === 'light dark' ? systemTheme : layer.style.colorScheme;
  const otherTheme = theme === 'dark' ? 'light' : 'dark';

  const toggle = (option: (typeof SWITCHES)[number]['option']): void => {
    engine.configure({ [option]: !engine.options()[option] });
    shell.refresh();
    update();
  };

  return (
    <div class="header">
      <span class="brand">Effect monitor</span>
      <div role="tablist" aria-label="Views" onKeyDown={(event) => moveWithArrows(event, '[role=tab]', 'horizontal')}>
        {TABS.map(([name, label]) => (
          <button
            role="tab"
            id={`tab-${name}`}
            aria-selected={name === tab}
            aria-controls="tab-body"
            tabIndex={name === tab ? 0 : -1}
            onClick={() => save({ tab: name })}
          >
            {name === 'findings' ? `${label} ` : label}
            {name === 'findings' && count > 0 && <span class="count">{formatNumber(count)}</span>}
          </button>
        ))}
      </div>
      <div class="switches">
        {SWITCHES.map(({ option, label, effect }) => (
          <button
            class="switch"
            role="switch"
            aria-checked={engine.options()[option] === true}
            title={effect}
            onClick={() => toggle(option)}
          >
            {label}
          </button>
        ))}
      </div>
      {layout.canDockAside && (
        <div class="docks">
          {DOCKS.map((dock) => (
            <IconButton
              icon={dock}
              label={`Dock ${dock}`}
              pressed={dock === layout.dock}
              onClick={() => save({ dock })}
            />
          ))}
        </div>
      )}
      <IconButton icon={otherTheme} label={`Use the ${otherTheme} theme`} onClick={() => save({ theme: otherTheme })} />
      <IconButton icon="close" label="Close" hint={shortcut || undefined} onClick={() => shell.toggle()} />
    </div>
  );
}

function useSystemTheme(): Settings['theme'] {
  const query = useMemo((): MediaQueryList | undefined => window.matchMedia?.('(prefers-color-scheme: dark)'), []);
  const [, redraw] = useRedraw();
  useLayoutEffect(() => {
    if (!query) return undefined;
    query.onchange = () => redraw();
    return () => void (query.onchange = null);
  }, [query, redraw]);
  return query?.matches ? 'dark' : 'light';
}
