import type { Instance, Path } from '../ownership/model';
import { hash, idAt } from '../report/ids';
import { masked } from '../report/mask';
import type { Position, SourceFile } from '../source/files';
import { formerPlacesOf } from '../source/former-places';
import type { Frame } from '../source/frames';
import { linesIn, placeOfCall, placeOfEffect } from '../source/places';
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

interface Identity {
  rule: RuleName;
  component: string;
  kind: string | undefined;
  at: Position | undefined;
}

export const placeAt = (at: Position | undefined, kind: string | undefined): Site['place'] => ({
  // A package manager's folders hold versions, which an id must outlive.
  file: at?.source.path.replace(/^.*node_modules\//, ''),
  kind,
  call: at && placeOfCall(at),
});

const idOf = ({ rule, component, kind, at }: Identity): string => idAt(rule, component, placeAt(at, kind));

function siteOf({ path, mountedAt }: Instance, draft: Draft, happenedAt: number): Site {
  const { at, stack, resource, hook = at, isFromParent, inputs } = draft;
  const files = new Set([at, hook, ...stack].flatMap((frame) => (frame && !frame.library ? frame.source : [])));
  return {
    place: placeAt(at, resource?.kind),
    owner: path.formerName ?? path.name,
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

/** The ids under each place and each name that a release has given the finding. */
function formerIdsOf(identity: Identity, { at, stack }: Draft, path: Path): string[] | undefined {
  const places = formerPlacesOf(at, stack);
  // Where the source could not be read, a finding was always put down to the component that owned it.
  const components = [identity.component, path.name, path.formerName ?? path.name, ...(path.formerOwners ?? [])];
  const ids = new Set(
    places.flatMap((place) => components.map((component) => idOf({ ...identity, component, at: place }))),
  );
  ids.delete(idOf(identity));
  return ids.size > 0 ? [...ids] : undefined;
}

/** When the fault happened, how often, and what led to it. */
export interface Occurrence {
  at: number;
  count: number;
  steps: string[];
}

export function toFinding(rule: RuleName, instance: Instance, draft: Draft, occurrence: Occurrence): Finding {
  const { count, steps } = occurrence;
  const { at, headline, fix, library, resource, component = instance.path.name } = draft;
  const identity = { rule, component, kind: resource?.kind, at };
  const isLibrarys = library || (!instance.path.isPlacedByApp && component === instance.path.name);
  const around = isLibrarys && nearestOfApp(instance.path);
  const sentences = [draft.explanation, draft.provoked, around && `The nearest component of the app is <${around}>.`];
  const explanation = sentences.filter(Boolean).join(' ') || undefined;
  const finding: Finding = {
    id: idOf(identity),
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
      formerIds: formerIdsOf(identity, draft, instance.path),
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
