import type { Instance } from '../ownership/model';
import { hash } from '../report/ids';
import { masked } from '../report/mask';
import type { SourceFile } from '../source/files';
import type { Frame } from '../source/frames';
import { linesIn, placeOfEffect } from '../source/places';
import { remembered } from '../source/remember';
import type { Evidence, Finding, Location, RuleName, Site } from '../types';
import { namesOf, nearestOfApp } from './names';
import { severityOf, type Draft } from './draft';

const CONTEXT_LINES = 3;
const MAX_LINE_LENGTH = 200;

export const locationOf = ({ source, line, column }: Frame): Location => ({ file: source.path, line, column });

export const hashOf = remembered(({ text = '' }: SourceFile) => hash(text));

function codeFrameOf(at: Frame): Evidence['codeFrame'] {
  const firstLine = Math.max(at.line - CONTEXT_LINES, 1);
  const lines = linesIn(at.source)?.slice(firstLine - 1, at.line + CONTEXT_LINES);
  return lines?.length ? { firstLine, lines: lines.map((line) => line.slice(0, MAX_LINE_LENGTH)) } : undefined;
}

function siteOf({ path, mountedAt }: Instance, draft: Draft, happenedAt: number): Site {
  const { at, stack, hook = at, isFromParent, inputs } = draft;
  const files = new Set([at, hook, ...stack].flatMap((frame) => (frame && !frame.library ? frame.source : [])));
  return {
    place: {},
    owner: path.nameInReact ?? path.name,
    typeId: path.typeId,
    effect: hook ? placeOfEffect(hook) : undefined,
    isFromParent,
    inputs,
    sources: [...files].map((source) => ({
      file: source.path,
      hash: hashOf(source),
      script: source.script,
      url: source.url,
    })),
    mountedAt,
    happenedAt,
  };
}

/** When the fault happened, how often, and what led to it. */
export interface Occurrence {
  at: number;
  count: number;
  steps: string[];
}

/** The store adds its id and its place, for which the source has to be parsed. */
export function toFinding(rule: RuleName, instance: Instance, draft: Draft, occurrence: Occurrence): Finding {
  const { count, steps } = occurrence;
  const { at, headline, fix, library, resource, component = instance.path.name } = draft;
  const isLibrarys = library || (!instance.path.isPlacedByApp && component === instance.path.name);
  const around = isLibrarys && nearestOfApp(instance.path);
  const sentences = [draft.explanation, draft.provoked, around && `The nearest component of the app is <${around}>.`];
  const explanation = sentences.filter(Boolean).join(' ') || undefined;
  const finding: Finding = {
    id: '',
    rule,
    severity: severityOf(draft),
    component,
    count,
    cause: `${rule}/${draft.cause.id}`,
    reason: draft.cause.reason,
    message: explanation ? `${headline}. ${explanation}` : `${headline}.`,
    fix,
    steps: draft.provoked ? [...steps, draft.provoked] : steps,
    location: at && locationOf(at),
    resource,
    library,
    provoked: draft.provoked,
    evidence: {
      headline,
      explanation,
      isHint: draft.severity === 'hint' || undefined,
      harm: draft.harm ?? 1,
      site: siteOf(instance, draft, occurrence.at),
      docs: `react-effect-monitor/docs/rules/${rule}.md`,
      path: namesOf(instance.path),
      stack: draft.stack.map((frame) => ({ ...locationOf(frame), name: frame.name, library: frame.library })),
      codeFrame: at && codeFrameOf(at),
      ...draft.evidence,
    },
  };
  return masked(finding);
}
