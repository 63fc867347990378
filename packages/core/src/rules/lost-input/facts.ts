import { callAt, callbacksGivenTo, savesSomething } from '../../code';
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

export const readFacts: ReadFacts<Seen, Facts, 'not-the-apps' | 'no-save'> = async (seen, instance, context) => {
  const { frames } = context;
  const common = { type: seen.type, component: tag(instance) };
  if (seen.type === 'save cancelled') {
    const { kind, detail, chain } = seen.timer;
    const stack = (await frames.of(chain?.first ?? seen.timer.stack)) ?? [];
    const place = { at: firstOfApp(stack), stack, resource: { kind, detail } };
    if (!place.at) return 'not-the-apps';
    const isSave = seen.words || callbacksGivenTo(await callAt(place.at)).some(savesSomething);
    return isSave ? { ...common, place, occasion: undefined, earlierSave: seen.words } : 'no-save';
  }
  const { effect, request } = seen.owner;
  const written = (seen.stack && (await frames.of(seen.stack))) ?? [];
  const { stack } = effect && !effect.site.built ? await placeOf(effect, frames) : { stack: written };
  // A setter that is passed straight to `then` has no frame, so the request stands for it.
  const at = firstOfApp(stack) ?? firstOfApp((request && (await frames.of(request.stack))) ?? []);
  if (!at || (effect && stack[0]?.library)) return 'not-the-apps';
  context.explains(['derived-state', 'every-render'], at);
  return { ...common, place: { at, stack: written.length > 0 ? written : stack }, occasion: seen.after };
};
