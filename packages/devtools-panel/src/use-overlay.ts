import { type Engine, guarded, sayOnce } from '@react-effect-monitor/core';
import React from 'react';
import { claimOverlay } from './overlay/claim';
import { checkOverlayOptions, type OverlayOptions } from './overlay/options';

function environment(): string | undefined {
  try {
    // Spelled out, for bundlers to replace.
    return process.env.NODE_ENV;
  } catch {
    return undefined;
  }
}

function optionsOf(overlay: unknown): OverlayOptions | undefined {
  const mode = environment();
  if (mode === 'production' || !(overlay ?? mode !== 'test')) return undefined;
  try {
    return checkOverlayOptions(overlay === true ? {} : (overlay ?? {}));
  } catch (error) {
    sayOnce(`The overlay ignores its options. ${error}`);
    return {};
  }
}

export function useOverlay(engine: Engine | undefined, overlay: unknown): void {
  const options = engine && optionsOf(overlay);
  React.useEffect(
    guarded(() => engine && options && claimOverlay(engine, options)),
    // By content, since the options are usually written inline.
    [engine, JSON.stringify(options)],
  );
}
