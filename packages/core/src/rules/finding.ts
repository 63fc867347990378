import type { Instance, Path } from '../ownership/model';
import { maskCredentials } from '../report/mask';
import type { Position, SourceFile } from '../source/files';
import { formerPlacesOf } from '../source/former-places';
import type { Frame } from '../source/frames';
import { remembered } from '../source/remember';
import type { Evidence, Finding, Location, RuleName } from '../types';
import { namesOf, nearestOfApp } from './names';
import { severityOf, type Draft } from './draft';

const CONTEXT_LINES = 3;
const MAX_LINE_LENGTH = 200;
const DECLARATION = /^(?:export\s+)?(?:default\s+)?(?:async\s+)?(?:function\*?|class|const|let|var)\s+([\w$]+)/;

export const locationOf = ({ source, line, column }: Frame): Location => ({ file: source.path, line, column });

const linesIn = remembered(({ text }: SourceFile) => text?.split(/\r\n|[\n\r]/));
const linesOf = ({ source }: Position): string[] | undefined => linesIn(source);

// A callee, and its first argument where that is a string: for a listener, the event's name.
const CALL = /((?:new )?[\w$]+)\s*(?:<[^<>()]*>)?\(\s*(?:['"`]([^'"`\n]*))?/g;

/** Tells the site from others in its file with no line number: the top-level declaration, and which such call in it. */
function countOrdinal(at: Position): string {
  const lines = linesOf(at) ?? [];
  const start = Math.max(
    lines.slice(0, at.line).findLastIndex((line) => DECLARATION.test(line)),
    0,
  );
  const line = lines[at.line - 1] ?? '';
  const callsIn = (code: string[]): string[][] =>
    [
      ...code
        .join('\n')
        .replace(/\/\*[^]*?\*\/|(^|\s)\/\/.*/g, '')
        .matchAll(CALL),
    ].map(([, callee = '', name = '']) => [callee, callee.endsWith('Listener') ? name : '']);
  const [own] = callsIn([line.slice(at.column - 1), lines[at.line] ?? '']);
  const earlier = callsIn([...lines.slice(start, at.line - 1), line.slice(0, at.column - 1)]).filter(
    (call) => call.join() === own?.join(),
  );
  return `${DECLARATION.exec(lines[start] ?? '')?.[1] ?? ''}#${own?.[1] ?? ''}${earlier.length}`;
}

const ordinalsIn = remembered<SourceFile, Map<string, string>>(() => new Map());

function ordinalOf(at: Position): string {
  const [known, key] = [ordinalsIn(at.source), `${at.line}:${at.column}`];
  const ordinal = known.get(key) ?? countOrdinal(at);
  known.set(key, ordinal);
  return ordinal;
}

/** FNV-1a, twice. */
function hash(text: string): string {
  const half = (seed: number): string => {
    for (const char of text) seed = Math.imul(seed ^ (char.codePointAt(0) ?? 0), 0x01000193);
    return (seed >>> 0).toString(36).padStart(7, '0');
  };
  return (half(0x811c9dc5) + half(0x9e3779b9)).slice(0, 12);
}

function codeFrameOf(at: Frame): Evidence['codeFrame'] {
  const firstLine = Math.max(at.line - CONTEXT_LINES, 1);
  const lines = linesOf(at)?.slice(firstLine - 1, at.line + CONTEXT_LINES);
  return lines?.length ? { firstLine, lines: lines.map((line) => line.slice(0, MAX_LINE_LENGTH)) } : undefined;
}

interface Identity {
  rule: RuleName;
  component: string;
  kind: string | undefined;
  at: Position | undefined;
}

function idOf({ rule, component, kind, at }: Identity): string {
  // A package manager's folders hold versions, which an id must outlive.
  const file = at?.source.path.replace(/^.*node_modules\//, '');
  return `${rule}-${hash([file, component, kind, at && ordinalOf(at)].join())}`;
}

/** The ids under each place and each name that a release has given the finding. */
function formerIdsOf(identity: Identity, { at, formerAt, stack }: Draft, path: Path): string[] | undefined {
  const places = formerPlacesOf(at, formerAt, stack);
  // Where the source could not be read, a finding was always put down to the component that owned it.
  const components = [identity.component, path.name, path.formerName ?? path.name, ...(path.formerOwners ?? [])];
  const ids = new Set(
    places.flatMap((place) => components.map((component) => idOf({ ...identity, component, at: place }))),
  );
  ids.delete(idOf(identity));
  return ids.size > 0 ? [...ids] : undefined;
}

export function toFinding(rule: RuleName, instance: Instance, draft: Draft, count: number): Finding {
  const { at, headline, fix, library, resource, component = instance.path.name } = draft;
  const identity = { rule, component, kind: resource?.kind, at };
  const isLibrarys = library || (!instance.path.isPlacedByApp && component === instance.path.name);
  const around = isLibrarys && nearestOfApp(instance.path);
  const explanation = around
    ? `${draft.explanation ?? ''} The nearest component of the app is <${around}>.`.trim()
    : draft.explanation;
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
      docs: `react-effect-monitor/docs/rules.md#${rule}`,
      path: namesOf(instance.path),
      stack: draft.stack.map((frame) => ({ ...locationOf(frame), name: frame.name, library: frame.library })),
      codeFrame: at && codeFrameOf(at),
      ...draft.evidence,
    },
  };
  // The one place where a finding's text is made. This also drops the keys that have no value.
  const masked = (key: string, value: unknown): unknown =>
    typeof value === 'string' && key !== 'file' ? maskCredentials(value) : value;
  return JSON.parse(JSON.stringify(finding, masked));
}
