import {
  checkOptions,
  type Engine,
  guarded,
  holdMonitor,
  type Options,
  sayOnce,
  watchBelow,
} from '@react-effect-monitor/core';
import React, { type ReactElement, type ReactNode } from 'react';
import type { OverlayOptions } from './overlay/options';
import { useOverlay } from './use-overlay';

export interface EffectMonitorProps extends Options {
  children?: ReactNode;
  /** `false` hides the overlay. Default: shown, except under NODE_ENV=test. */
  overlay?: boolean | OverlayOptions;
}

const start = guarded((): Engine => watchBelow(EffectMonitor));

/** Passes on only what changed, so that a re-render does not undo options that were set since. */
function configure(engine: Engine, props: EffectMonitorProps, before: EffectMonitorProps): void {
  try {
    const given = Object.entries(checkOptions(props, ['overlay', 'children']));
    const changed = given.filter(([key, value]) => value !== Reflect.get(before, key));
    if (changed.length > 0) engine.configure(Object.fromEntries(changed));
  } catch (error) {
    sayOnce(
      `<EffectMonitor> ignores its options. ${error instanceof Error ? error.message.replace(/^\S+ /, 'Cause: ') : ''}`,
    );
  }
}

/**
 * Watches the components below it for leaks, needless re-runs and races. It renders no DOM of its own.
 *
 * @example
 * root.render(<EffectMonitor><App /></EffectMonitor>);
 */
export function EffectMonitor(props: EffectMonitorProps): ReactElement {
  const applied = React.useRef<EffectMonitorProps>({});
  // During render, because the children's effects run before any of ours.
  const engine = typeof document === 'undefined' ? undefined : start();
  if (engine) configure(engine, props, applied.current);
  applied.current = { ...props, children: undefined };
  React.useEffect(holdMonitor, []);
  useOverlay(engine, props.overlay);
  return React.createElement(React.Fragment, null, props.children);
}
