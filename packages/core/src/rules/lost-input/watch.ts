import type { Watch } from '../rule';
import { type CancelledSave, watchSaves } from './saves';
import { type Overwrite, watchTyping } from './typing';

export type Seen = Overwrite | CancelledSave;

/** An effect takes away what the user has entered: in the field, or on its way to being saved. */
export const watchLostInput: Watch<Seen> = (context) => [watchTyping(context), watchSaves(context)];
