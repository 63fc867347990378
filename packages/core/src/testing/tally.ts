import type { Engine } from '../runtime/engine-types';
import type { Result } from './results';

/** How much of a test file was watched. */
export interface Tally {
  /** These tests have ended. A `task` that was noted before is being tried again. */
  note(tests: string[], task: object | undefined, unchecked: string[]): void;
  total(uncheckedInFile: string[]): Pick<Result, 'tests' | 'rendering' | 'watched' | 'unchecked'>;
}

export function createTally(engine: Engine): Tally {
  const [tests, rendering, unchecked]: [string[], string[], string[]] = [[], [], []];
  const tried = new WeakSet<object>();
  const atStart = engine.watched();
  let { components } = atStart;
  return {
    note(names, task = {}, reasons) {
      const before = components;
      ({ components } = engine.watched());
      unchecked.push(...reasons);
      if (tried.has(task)) return;
      tried.add(task);
      tests.push(...names);
      if (components > before) rendering.push(...names);
    },
    total(uncheckedInFile) {
      const since = (key: keyof typeof atStart): number => engine.watched()[key] - atStart[key];
      const watched = {
        components: since('components'),
        effectRuns: since('effectRuns'),
        resources: since('resources'),
      };
      return { tests, rendering, watched, unchecked: [...unchecked, ...uncheckedInFile] };
    },
  };
}
