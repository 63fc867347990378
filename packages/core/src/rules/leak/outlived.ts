import type { Instance, Resource } from '../../ownership/model';
import type { Stack } from '../../stack';

/** `abandoned`: its root's container left the page with no `unmount()`. */
export type Ending = 'unmount' | 'rerun' | 'abandoned';

/** Something that a resource's callback did after its owner had ended. */
export interface Act {
  /** `called`: it ran code of the ended component, whose state nobody renders any more. */
  kind: 'called' | 'wrote' | 'navigated' | 'requested' | 'fired';
  /** Completes "The interval …". */
  words: string;
  stack?: Stack;
  writtenTo?: Instance;
  /** The id of the resource that acted. */
  by?: number;
  /** The request changes something on the server. */
  isSave?: boolean;
}

/** A resource that is alive, or has acted, after its owner ended. */
export interface Outlived {
  type: 'outlived';
  resource: Resource;
  /** `over`: it was released after all. */
  ended: Ending | 'over';
  /** What later runs of the same effect started. */
  rivals: Resource[];
  acts: Act[];
  firedAt?: number;
}
