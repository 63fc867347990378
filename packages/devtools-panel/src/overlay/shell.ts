import type { Engine } from '@react-effect-monitor/core';
import type { Undo } from './guard';
import type { History } from './history';
import type { OverlayOptions } from './options';
import type { Saved, Settings } from './settings';

/** What the always-loaded part of the overlay hands to the panel. */
export interface Shell {
  engine: Engine;
  history: History;
  options: OverlayOptions;
  host: HTMLElement;
  /** The top-layer element in the shadow root that holds the badge and the panel. */
  layer: HTMLElement;
  addStyles(css: string): void;
  saved(): Saved;
  save(change: Partial<Settings>): void;
  /** Redraws the badge, after a change that the engine does not announce. */
  refresh(): void;
  toggle(): void;
}

/** Shows the panel until the result is called. */
export type OpenPanel = (takeFocus: boolean) => Undo;
