import type { EffectCall, EffectCoverage, Progress } from '@react-effect-monitor/core/outside';

export interface UntestedEffect {
  file: string;
  line: number;
  why: 'never-ran' | 'could-not-run' | Exclude<Progress, 'tested'>;
  /** What kept `check` from running it. */
  reason?: string;
}

/** How far each effect of the app has come, in all documents together. */
export interface Coverage {
  add(coverage: EffectCoverage | undefined): void;
  addWritten(calls: EffectCall[]): void;
  /** The scripts that the app has loaded, and whose effects are yet to be listed. */
  unread: Set<string>;
  noteScript(url: string): void;
  /** The paths of the app's scripts and of the files that have its effects. */
  paths(): string[];
  /** The scripts so far were a tool's. Those that the app loads too are noted again then. */
  forgetScripts(): void;
  summary(): {
    effects: number;
    loadedEffects: number;
    testedEffects: number;
    untestedEffects: UntestedEffect[];
    libraryEffects: number;
    neverUnmounted: string[];
  };
}

const ORDER = ['never-ran', 'returned-early', 'never-ended', 'tested'] as const;

export function createCoverage(): Coverage {
  const effects = new Map<string, { file: string; line: number; progress: (typeof ORDER)[number] }>();
  const [libraries, mounted, unmounted] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const [scripts, unread] = [new Set<string>(), new Set<string>()];

  function advance(file: string, line: number, progress: (typeof ORDER)[number]): void {
    const known = effects.get(`${file}:${line}`);
    if (!known || ORDER.indexOf(progress) > ORDER.indexOf(known.progress))
      effects.set(`${file}:${line}`, { file, line, progress });
  }

  return {
    unread,
    noteScript(url) {
      if (!scripts.has(url)) unread.add(url);
      scripts.add(url);
    },
    paths: () => [
      ...[...scripts].flatMap((url) => (URL.canParse(url) ? new URL(url).pathname.slice(1) : [])),
      ...[...effects.values()].map(({ file }) => file),
    ],
    forgetScripts: () => [scripts, unread].forEach((urls) => urls.clear()),
    addWritten: (calls) => calls.forEach(({ file, line }) => advance(file, line, 'never-ran')),
    add(coverage) {
      for (const { file, line, progress } of coverage?.effects ?? []) advance(file, line, progress);
      for (const effect of coverage?.libraryEffects ?? []) libraries.add(effect);
      for (const name of coverage?.mounted ?? []) mounted.add(name);
      for (const name of coverage?.unmounted ?? []) unmounted.add(name);
    },
    summary() {
      const untestedEffects = [...effects.values()]
        .flatMap(({ file, line, progress }) => (progress === 'tested' ? [] : { file, line, why: progress }))
        .sort((one, other) => one.file.localeCompare(other.file) || one.line - other.line);
      return {
        effects: effects.size - untestedEffects.filter(({ why }) => why === 'never-ran').length,
        loadedEffects: effects.size,
        testedEffects: effects.size - untestedEffects.length,
        untestedEffects,
        libraryEffects: libraries.size,
        neverUnmounted: [...mounted].filter((name) => !unmounted.has(name)).sort(),
      };
    },
  };
}
