import type { EffectSite } from '../ownership/model';
import { sourceOf } from '../values/look';
import type { Fiber } from './fiber';

/** Many of a library's effects only keep a ref current. They are handed to React as they are. */
export interface IdleEffects {
  has(fiber: Fiber, index: number, callback: unknown): boolean;
  covers(site: EffectSite): boolean;
  /** An instance has an effect of this site, which will be watched. */
  note(site: EffectSite): void;
}

const MAX_TEXT = 400;
// To compare two texts costs more than all else in a hook. After this many, one of the same length counts as the same.
const COMPARED_TEXTS = 100;

const isPassedAsWritten = (component: string, effect: string): boolean => component.includes(`(${effect}`);

const covers = ({ writer, code }: EffectSite): boolean =>
  code.callsNothing && writer !== 'app' && code.text.length <= MAX_TEXT;

/** The idle callbacks that one type has had at one position. */
interface Position {
  /** It is written in the component's own text, and so the same in each render. */
  isWritten: boolean;
  length: number;
  timesInRow: number;
}

export function createIdleEffects(): IdleEffects {
  // By length, since a set would have to hash each text anew.
  const texts = new Map<number, string[]>();
  const positionsByType = new WeakMap<object, Position[]>();
  const isIdleText = (text: string): boolean => texts.get(text.length)?.includes(text) === true;

  function isIdleAt({ type }: Fiber, index: number, callback: unknown): boolean {
    let positions = positionsByType.get(type);
    const known = positions?.[index];
    if (known?.isWritten) return true;
    const text = sourceOf(callback);
    if (known?.length === text.length && known.timesInRow >= COMPARED_TEXTS) return true;
    const isIdle = isIdleText(text);
    if (known) {
      known.timesInRow = isIdle && known.length === text.length ? known.timesInRow + 1 : 0;
    } else if (isIdle) {
      if (!positions) positionsByType.set(type, (positions = []));
      const isWritten = isPassedAsWritten(sourceOf(type.render ?? type), text);
      positions[index] = { isWritten, length: text.length, timesInRow: 1 };
    }
    return isIdle;
  }

  return {
    has: (fiber, index, callback) => texts.size > 0 && isIdleAt(fiber, index, callback),
    covers,
    note(site) {
      const { text } = site.code;
      if (covers(site) && !isIdleText(text)) texts.set(text.length, [...(texts.get(text.length) ?? []), text]);
    },
  };
}
