import type { Finding } from '@react-effect-monitor/core';
import { applyPatch } from 'diff';
import type { Project } from './project';
import type { Outcome, Plan } from './protocol';
import type { Runner } from './sealed';

const findingsOf = ({ leaks, races }: Outcome): Finding[] => [...leaks, ...races.flatMap(({ findings }) => findings)];

const kindOf = ({ rule, resource }: Finding): string => `${rule} ${resource?.kind}`;

/** Whether the faults that have this patch are gone with it, no new one has come, and the first run does what it did. */
export async function isProven(
  patch: string,
  plan: Plan,
  before: Outcome,
  project: Project,
  run: Runner,
): Promise<boolean> {
  const isOwnFile = patch.startsWith(`--- a/${plan.file}`);
  const text = isOwnFile && applyPatch(project.textOf(plan.file), patch);
  const [original, edited] = [project.compiled(plan.file), text ? project.compileEdited(plan.file, text) : undefined];
  if (original instanceof Error || !edited || edited instanceof Error) return false;
  const patched = edited.plans[original.plans.indexOf(plan)];
  const after = patched && (await run(patched, edited.module));
  if (!after || after.failure !== undefined) return false;

  const others = findingsOf(before)
    .filter((finding) => finding.patch !== patch)
    .map(kindOf);
  const isLeft = (finding: Finding): boolean => finding.severity !== 'info' && !others.includes(kindOf(finding));
  return !findingsOf(after).some(isLeft) && before.traces.every((trace) => after.traces.includes(trace));
}
