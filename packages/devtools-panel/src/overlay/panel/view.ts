import type { RuleName, Severity } from '@react-effect-monitor/core';

export type Fold = 'library' | 'hints' | 'muted';

/** What the panel remembers for as long as the page lives. */
export interface View {
  severity?: Severity;
  rule?: RuleName;
  text: string;
  unfolded: Fold[];
  selectedId?: string;
  /** A narrow panel has room for the list or the detail, not both. */
  showsDetail: boolean;
  /** Findings that are no longer new: picked, or there when the panel was last closed. */
  seen: Set<string>;
  liveText: string;
  /** The instance to outline on the page. */
  pointed?: { id: number; component: string };
}

export function createView(): View {
  return { text: '', unfolded: [], showsDetail: false, seen: new Set(), liveText: '' };
}
