import type { EffectCode, EffectSite } from '../ownership/model';
import { sourceOf } from '../values/look';
import { codeFactsOf, type Fiber } from './fiber';

/** Most effects on a page are a library's, and keep a ref current or add a style. They are handed to React as they are. */
export interface IdleEffects {
  has(fiber: Fiber, index: number, callback: unknown): boolean;
  /** An instance has an effect of this site, which will be watched. */
  note(site: EffectSite): void;
}

const MAX_TEXT = 400;
// A leak in a library counts once it piles up, which this many would show.
const WATCHED_INSERTIONS = 100;

const NONE: Candidate[] = [];

interface Candidate {
  code: EffectCode;
  watched: number;
}

const isPassedAsWritten = (component: string, effect: string): boolean => component.includes(`(${effect}`);

export function createIdleEffects(): IdleEffects {
  // By length, since a map would have to hash each text anew.
  const candidates = new Map<number, Candidate[]>();
  const byPosition = new WeakMap<object, (Candidate | null)[]>();

  function find(text: string): Candidate | undefined {
    for (const candidate of candidates.get(text.length) ?? NONE) if (candidate.code.text === text) return candidate;
    return undefined;
  }

  function isIdle(fiber: Fiber, found: Candidate | undefined): boolean {
    if (!found || found.code.callsNothing) return found !== undefined;
    return found.watched >= WATCHED_INSERTIONS && found.code.starters.size === 0 && !codeFactsOf(fiber).isApps;
  }

  /** One that is written in the component's own text is the same in each render, so its text is read only once. */
  function findAt({ type }: Fiber, index: number, callback: unknown): Candidate | undefined {
    const known = byPosition.get(type)?.[index];
    if (known) return known;
    const found = find(sourceOf(callback));
    if (!found || known === null) return found;
    const positions = byPosition.get(type) ?? [];
    byPosition.set(type, positions);
    positions[index] = isPassedAsWritten(sourceOf(type.render ?? type), found.code.text) ? found : null;
    return found;
  }

  return {
    has: (fiber, index, callback) => candidates.size > 0 && isIdle(fiber, findAt(fiber, index, callback)),
    note({ hook, writer, code }) {
      const { text } = code;
      if (writer === 'app' || text.length > MAX_TEXT) return;
      if (!code.callsNothing && (writer !== 'library' || hook !== 'useInsertionEffect')) return;
      const known = find(text);
      if (known) known.watched++;
      else candidates.set(text.length, [...(candidates.get(text.length) ?? NONE), { code, watched: 1 }]);
    },
  };
}
