// The monitor graded what it saw. The check forced that, so a finding stays an alarm only if the app can do the same.

import type { Finding } from '@react-effect-monitor/core';
import type { Callers } from './callers';
import { type Outcome, OWN_OBJECT, type Plan, type Race } from './protocol';

const HINTS = {
  'may-not-change':
    'It takes a change of that value while the component stays mounted, and no code was seen to make one.',
  'not-overwritten': 'The old response was used, but it was not seen to replace a newer one.',
  'may-be-own': 'It listens to a made-up object, which in the app may go away with the component.',
  'handed-on': 'The effect gave it to a made-up ref or function, whose owner in the app may end it.',
  'in-helper': 'It is a single timeout in a helper, whose work may be meant to outlast the component.',
  'app-wide': 'The component is rendered only at the root, so it unmounts only with the app.',
};

const asHint = (finding: Finding, id: keyof typeof HINTS): Finding =>
  finding.severity === 'info'
    ? finding
    : { ...finding, severity: 'info', cause: `${finding.rule}/${id}`, reason: HINTS[id] };

function canChange({ input, isArgument }: Race, plan: Plan, callers: Callers): boolean {
  if (input.kind === 'state') return true;
  if (!isArgument || input.kind === 'value') return false;
  return input.hook ? callers.givesChange(input.hook, input.name) : callers.feedsChange(plan, input);
}

export function gradeOutcome({ leaks, races, hasHandedOn }: Outcome, plan: Plan, callers: Callers): Finding[] {
  const gradeLeak = (finding: Finding): Finding => {
    if (finding.evidence.headline.includes(`<${OWN_OBJECT}`)) return asHint(finding, 'may-be-own');
    const isHelpersTimeout = finding.resource?.kind === 'timeout' && finding.location?.file !== plan.file;
    if (isHelpersTimeout && !finding.evidence.leak?.goesOn) return asHint(finding, 'in-helper');
    const hasHandle = !/^(listener|subscription)$/.test(finding.resource?.kind ?? '');
    if (hasHandedOn && hasHandle) return asHint(finding, 'handed-on');
    return finding.severity !== 'info' && !plan.runsAgain && callers.isAppWide(plan)
      ? asHint(finding, 'app-wide')
      : finding;
  };
  const gradeRace = (finding: Finding, race: Race): Finding => {
    if (finding.severity !== 'error' || race.hasCaught) return asHint(finding, 'not-overwritten');
    return canChange(race, plan, callers) ? finding : asHint(finding, 'may-not-change');
  };
  // The guard that ends a race also ends the write after unmount.
  const rest = leaks.filter(({ rule }) => rule !== 'update-after-unmount' || races.length === 0);
  return [...rest.map(gradeLeak), ...races.flatMap((race) => race.findings.map((one) => gradeRace(one, race)))];
}
