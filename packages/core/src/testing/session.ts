import type { Engine } from '../runtime/engine-types';
import { matches } from '../report/filters';
import { graded } from '../report/store';
import type { Filter, Finding } from '../types';
import { holdsFormerIds } from './baseline';
import type { Settings } from './settings';

/** One test, or several that overlap in time and so cannot be told apart. */
export interface Span {
  names: string[];
  running: number;
  concurrent: boolean;
  /** False once one of them has failed or was cut short. */
  complete: boolean;
  /** What its assertions have used up, for the baseline. */
  judged: Finding[];
  /** The runner's own object for the test, which is the same in each try. */
  task?: object;
}

export interface Runner {
  /** The test file that the session is for, and the one that the runner is at. */
  file: string;
  fileNow(): string;
  /** The file's tests have not begun yet. */
  collecting: boolean;
  stop(): void;
}

/** What the assertions and a set-up file share. */
export interface Session {
  settings: Settings;
  allowances: Filter[];
  /** Set by a set-up file. */
  runner?: Runner;
  span?: Span;
}

// On the global object, because a runner may load this module more than once.
const KEY = Symbol.for('react-effect-monitor/testing');

/** A new one for each test file, also where the runner does not isolate them. */
export function currentSession(): Session {
  const known: Session | undefined = Reflect.get(globalThis, KEY);
  if (known && (!known.runner || known.runner.file === known.runner.fileNow())) return known;
  known?.runner?.stop();
  const value: Session = { settings: {}, allowances: [] };
  Reflect.defineProperty(globalThis, KEY, { value, configurable: true });
  return value;
}

const isRaised = (severity: string | undefined): boolean => severity === 'error' || severity === 'warning';

/** Hints fail no test unless the settings raise them, so they are not judged for nothing. */
export function reportFor(engine: Engine, settings: Settings): Promise<Finding[]> {
  if (holdsFormerIds(settings)) engine.wantFormerIds();
  return Object.values(settings.rules ?? {}).some(isRaised) ? engine.report() : engine.reportAlarms();
}

/** Why a finding that would fail a test may be missing. */
export const uncheckedFor = (engine: Engine, { rules = {} }: Settings): string[] => [
  ...engine.unchecked(),
  ...engine
    .droppedHints()
    .filter((rule) => isRaised(rules[rule]))
    .map((rule) => `There were too many hints to keep, so some of ${rule} were not checked.`),
];

/** The errors and warnings that the settings and the allowances leave. */
export function sift(findings: Finding[], { settings, allowances }: Session): Finding[] {
  const excuses = [...(settings.ignore ?? []), ...allowances];
  return findings
    .flatMap((finding) => graded(finding, settings.rules?.[finding.rule]) ?? [])
    .filter((finding) => finding.severity !== 'info' && !excuses.some((filter) => matches(filter, finding)));
}
