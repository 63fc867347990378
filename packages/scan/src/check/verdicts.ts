import { causeIdOf, type Finding, idsAt, type Verdict } from '@react-effect-monitor/core';
import type { Check } from '.';
import { isFile } from './project/files';

const alarmsOf = (findings: Finding[]): Finding[] => findings.filter(({ severity }) => severity !== 'info');

/** The files with the effects of an earlier report's errors and warnings, as far as they still exist. */
export const filesBehind = (earlier: Finding[]): string[] =>
  [...new Set(alarmsOf(earlier).flatMap(({ evidence }) => evidence.effectAt?.file ?? []))].filter(isFile);

/** A finding is fixed only if its component is still there, and all effects of its file ran without that fault. */
export function verdictsOf(
  earlier: Finding[],
  { findings, tested, untested }: Check,
): { id: string; result: Verdict }[] {
  function verdictOf(old: Finding): Verdict {
    const isItsFile = ({ file }: { file: string }): boolean => file === old.evidence.effectAt?.file;
    const cause = { ...old, id: causeIdOf(old) };
    if (alarmsOf(findings).some((one) => idsAt(one.evidence.site?.place, cause).includes(causeIdOf(one))))
      return 'still-there';
    const hasRun = tested.some((plan) => isItsFile(plan) && plan.name === old.component);
    return hasRun && !untested.some(isItsFile) ? 'fixed' : 'not-reached';
  }
  return alarmsOf(earlier).map((old) => ({ id: old.id, result: verdictOf(old) }));
}
