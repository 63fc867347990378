import { firstOfApp, placeOf } from '../shared/places';
import { tag } from '../shared/words';
import type { Located, ReadFacts } from '../table';
import type { Seen } from './watch';

export interface Facts extends Located {
  type: Seen['type'];
  /** What set the effect off, or what the timeout did earlier. */
  occasion: Extract<Seen, { after: unknown }>['after'] | undefined;
  earlierSave?: string;
}

export const readFacts: ReadFacts<Seen, Facts, 'not-the-apps'> = async (seen, instance, context) => {
  const { frames } = context;
  const common = { type: seen.type, component: tag(instance) };
  if (seen.type === 'save cancelled') {
    const { kind, detail, chain } = seen.timer;
    const stack = (await frames.of(chain?.first ?? seen.timer.stack)) ?? [];
    const place = { at: firstOfApp(stack), stack, resource: { kind, detail } };
    return place.at ? { ...common, place, occasion: undefined, earlierSave: seen.words } : 'not-the-apps';
  }
  const { at, library, stack } = await placeOf(seen.effect, frames);
  if (library) return 'not-the-apps';
  context.explains(['derived-state', 'every-render'], at);
  const written = (seen.stack && (await frames.of(seen.stack))) ?? [];
  return { ...common, place: { at, stack: written.length > 0 ? written : stack }, occasion: seen.after };
};
