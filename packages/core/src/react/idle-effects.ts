import type { EffectSite } from '../ownership/model';
import { sourceOf } from '../values/look';
import type { Fiber } from './fiber';

/** Many of a library's effects only keep a ref current. They are handed to React as they are. */
export interface IdleEffects {
  has(fiber: Fiber, index: number, callback: unknown): boolean;
  /** An instance has an effect of this site, which will be watched. */
  note(site: EffectSite): void;
}

const MAX_TEXT = 400;

const isPassedAsWritten = (component: string, effect: string): boolean => component.includes(`(${effect}`);

export function createIdleEffects(): IdleEffects {
  // By length, since a set would have to hash each text anew.
  const texts = new Map<number, string[]>();
  const writtenAt = new WeakMap<object, boolean[]>();
  const isIdleText = (text: string): boolean => texts.get(text.length)?.includes(text) === true;

  /** One that is written in the component's own text is the same in each render, so its text is read only once. */
  function isIdleAt({ type }: Fiber, index: number, callback: unknown): boolean {
    const isWritten = writtenAt.get(type)?.[index];
    if (isWritten) return true;
    const text = sourceOf(callback);
    if (!isIdleText(text)) return false;
    if (isWritten === false) return true;
    const positions = writtenAt.get(type) ?? [];
    writtenAt.set(type, positions);
    positions[index] = isPassedAsWritten(sourceOf(type.render ?? type), text);
    return true;
  }

  return {
    has: (fiber, index, callback) => texts.size > 0 && isIdleAt(fiber, index, callback),
    note({ writer, code: { text, callsNothing } }) {
      const isNew = writer !== 'app' && callsNothing && text.length <= MAX_TEXT && !isIdleText(text);
      if (isNew) texts.set(text.length, [...(texts.get(text.length) ?? []), text]);
    },
  };
}
