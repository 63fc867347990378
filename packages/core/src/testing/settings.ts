import { checkOneOf, checkOptions, checkType } from '../runtime/options';
import type { Finding, Options } from '../types';

export interface Settings extends Pick<Options, 'rules' | 'ignore'> {
  /** What fails a test. Default: `leak`, which is any error and any leak in app code. */
  failOn?: 'leak' | 'error' | 'warning' | 'never';
  /** The file of known findings. Default: `effect-monitor-baseline.json` in the working directory. */
  baseline?: string;
}

export const isAppLeak = ({ rule, library }: Finding): boolean => rule === 'leak' && !library;

const FAILS: Record<Required<Settings>['failOn'], (finding: Finding) => boolean> = {
  leak: (finding) => finding.severity === 'error' || isAppLeak(finding),
  error: ({ severity }) => severity === 'error',
  warning: () => true,
  never: () => false,
};

/** For an error or a warning: whether it fails a test. */
export const fails = (finding: Finding, { failOn = 'leak' }: Settings): boolean => FAILS[failOn](finding);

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
