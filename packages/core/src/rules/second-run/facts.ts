import { classComponentAt, codeOf, effectAt, frameOf, type Node, onceFlagOf, stuckFlagOf } from '../../code';
import { kindOf } from '../../ownership/kinds';
import type { Frame } from '../../source/frames';
import { firstOfApp, framesOf } from '../shared/places';
import { tag } from '../shared/words';
import type { Located, ReadFacts } from '../table';
import type { Seen } from './watch';

export interface Facts extends Located {
  type: Seen['type'];
  /** Who ran the effect again. */
  replayer: string;
  isClass: boolean;
  /** The ref or the field that keeps the second run from working, and the value that it is left with. */
  flag?: { name: string; value?: boolean };
  /** What was lost or sent, for a sentence. */
  what?: string;
}

async function subjectOf(
  isClass: boolean,
  stack: Frame[],
): Promise<{ code: Node; scope: Node; at: Frame } | undefined> {
  if (isClass) {
    const written = await classComponentAt(stack);
    return written && { ...written, code: written.scope };
  }
  const [at] = stack;
  const { callback, scope } = (await effectAt(at)) ?? {};
  return at && callback && scope && { code: callback, scope, at };
}

export const readFacts: ReadFacts<Seen, Facts, 'not-the-apps' | 'no-flag'> = async (seen, instance, { frames }) => {
  const [isClass, stack] = [!!seen.effect.site.built, await framesOf(seen.effect, frames)];
  const subject = await subjectOf(isClass, stack);
  if (!subject) return 'not-the-apps';
  const { code, scope, at } = subject;
  const common = {
    type: seen.type,
    component: tag(instance),
    replayer: instance.strict ? 'StrictMode' : 'React',
    isClass,
  };

  if (seen.type === 'flag-stays') {
    const flag = stuckFlagOf(code, scope);
    if (!flag) return 'no-flag';
    const place = { at: isClass ? frameOf(flag.node, at, 'componentWillUnmount') : at, stack };
    return { ...common, place, flag: { name: codeOf(flag.target), value: flag.value } };
  }
  const { kind, detail } = seen.resource;
  const resource = { kind, detail };
  if (seen.type === 'not-restarted') {
    const guard = onceFlagOf(code);
    const what = kindOf(resource)
      .words(seen.resource)
      .replace(/ (running|pending|open|in flight)$/, '');
    return guard ? { ...common, place: { at, stack, resource }, flag: { name: codeOf(guard) }, what } : 'no-flag';
  }
  const sent = (await frames.of(seen.resource.stack)) ?? [];
  return { ...common, place: { at: firstOfApp(sent) ?? at, stack: sent, resource }, what: detail };
};
