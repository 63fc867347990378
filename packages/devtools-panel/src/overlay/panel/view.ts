import type { RuleName, Severity } from '@react-effect-monitor/core';
import type { Section } from '../causes';

export type Fold = Exclude<Section, 'main'>;

/** What the panel remembers for as long as the page lives. */
export interface View {
  severity?: Severity;
  rule?: RuleName;
  text: string;
  /** The folds that the user has opened or closed. The others go by what there is to show. */
  unfolded: Partial<Record<Fold, boolean>>;
  selectedId?: string;
  /** A narrow panel has room for the list or the detail, not both. */
  showsDetail: boolean;
  liveText: string;
  /** The instance to outline on the page. */
  pointed?: { id: number; component: string };
}

export function createView(): View {
  return { text: '', unfolded: {}, showsDetail: false, liveText: '' };
}

type Filters = Pick<View, 'severity' | 'rule' | 'text'>;

export const NO_FILTERS: Filters = { severity: undefined, rule: undefined, text: '' };

export const isFiltering = ({ severity, rule, text }: View): boolean => Boolean(severity || rule || text);

/** A change of filters. It lets the folds open for what matches. */
export const refilter = (change: Partial<Filters>): Partial<View> => ({ ...change, unfolded: {} });
