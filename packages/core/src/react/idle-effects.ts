import type { EffectCode, EffectSite } from '../ownership/model';
import { sourceOf } from '../values/look';
import { codeFactsOf, type Fiber } from './fiber';

/** Most effects on a page are a library's, and keep a ref current or add a style. They are handed to React as they are. */
export interface IdleEffects {
  has(fiber: Fiber, callback: unknown): boolean;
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

export function createIdleEffects(): IdleEffects {
  // By length, since a map would have to hash each text anew.
  const candidates = new Map<number, Candidate[]>();

  function find(text: string): Candidate | undefined {
    for (const candidate of candidates.get(text.length) ?? NONE) if (candidate.code.text === text) return candidate;
    return undefined;
  }

  return {
    has(fiber, callback) {
      const found = candidates.size > 0 ? find(sourceOf(callback)) : undefined;
      if (!found || found.code.callsNothing) return found !== undefined;
      return found.watched >= WATCHED_INSERTIONS && found.code.starters.size === 0 && !codeFactsOf(fiber).isApps;
    },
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
