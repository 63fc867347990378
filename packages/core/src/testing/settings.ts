import { checkOneOf, checkOptions, checkType } from '../runtime/options';
import type { Finding, Options } from '../types';
import { envOf, failure } from './failure';

export interface Settings extends Pick<Options, 'rules' | 'ignore'> {
  /** What fails a test. Default: `leak`, which is any error and any leak in app code. */
  failOn?: 'leak' | 'error' | 'warning' | 'never';
  /** The file of known findings. Default: `effect-monitor-baseline.json` in the working directory. */
  baseline?: string;
}

export const isAppLeak = ({ rule, library }: Finding): boolean => rule === 'leak' && !library;

/** Such a timeout is pending at the end of a fast test, and has fired in a slow one. */
const dependsOnClock = ({ cause }: Finding): boolean => cause === 'leak/only-sets-state';

type FailOn = Required<Settings>['failOn'];

const FAILS: Record<FailOn, (finding: Finding) => boolean> = {
  leak: (finding) => finding.severity === 'error' || (isAppLeak(finding) && !dependsOnClock(finding)),
  error: ({ severity }) => severity === 'error',
  warning: () => true,
  never: () => false,
};

const isFailOn = (level: string): level is FailOn => Object.hasOwn(FAILS, level);

/** The environment wins over the settings, for a trial. */
export function failOnOf({ failOn = 'leak' }: Settings): FailOn {
  const trial = envOf('EFFECT_MONITOR_FAIL_ON')?.trim() || failOn;
  if (isFailOn(trial)) return trial;
  throw failure(`EFFECT_MONITOR_FAIL_ON needs one of ${Object.keys(FAILS).join(', ')}, not "${trial}".`);
}

/** For an error or a warning: whether it fails a test. */
export const fails = (finding: Finding, settings: Settings): boolean => FAILS[failOnOf(settings)](finding);

/** Returns the settings that were given a value. */
export function checkSettings(settings: Settings): Settings {
  checkType('the settings', settings, 'object');
  const given = Object.entries(settings).filter(([, value]) => value !== undefined);
  for (const [key] of given) checkOneOf('setting', key, ['failOn', 'rules', 'ignore', 'baseline']);
  const { failOn, rules, ignore, baseline } = settings;
  if (failOn !== undefined) checkOneOf('value for "failOn":', failOn, Object.keys(FAILS));
  if (baseline !== undefined) checkType('"baseline"', baseline, 'string');
  checkOptions({ rules, ignore });
  return Object.fromEntries(given);
}
