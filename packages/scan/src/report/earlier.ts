import { readFileSync } from 'node:fs';
import type { Finding } from '@react-effect-monitor/core';
import { decodeText } from '@react-effect-monitor/core/judging';
import { CannotCheck, messageOf } from '../errors';
import { isReplayed } from '../protocol';
import type { Action, Replay } from './replays';

/** What a recheck needs of a report. One of an earlier release has no replays. */
export interface Earlier {
  findings: Finding[];
  /** Those that `check` made, which only `check` can test again. They are not among `findings`. */
  checked: Finding[];
  replays: Replay[];
}

// Reports may hold these actions, which no visitor could take and the scan does not.
const FORCING = ['setFlag', 'replay', 'remount'];

function checkFinding(finding: unknown, index: number): void {
  const { id, rule, severity, component, message, evidence } = Object(finding);
  const missing = Object.entries({ id, rule, severity, component, message }).find(
    ([, text]) => typeof text !== 'string',
  );
  if (missing) throw new Error(`finding ${index + 1} needs text for "${missing[0]}"`);
  if (Object(evidence) !== evidence) throw new Error(`finding ${index + 1} has no "evidence"`);
}

function isAction(action: unknown): boolean {
  const { name, screen, args, wait } = Object(action);
  const isKnown = name === 'load' || isReplayed(name) || FORCING.includes(name);
  return isKnown && typeof screen === 'string' && Array.isArray(args) && typeof wait === 'number';
}

function checkReplay(replay: unknown, index: number): void {
  const { actions, findings } = Object(replay);
  const isRange = ({ id, from, to }: Replay['findings'][number]): boolean =>
    typeof id === 'string' && actions[from] && actions[to];
  if (
    !Array.isArray(actions) ||
    !actions.every(isAction) ||
    !Array.isArray(findings) ||
    !findings.map(Object).every(isRange)
  )
    throw new Error(`replay ${index + 1} is not as a scan writes it`);
}

/** A finding that needs one of those actions is left with no steps, so a whole scan looks for it. */
function withoutForcing({ actions, findings }: Replay): Replay {
  const isForcing = ({ name }: Action): boolean => FORCING.includes(name);
  return {
    actions: actions.map((action) => (isForcing(action) ? { ...action, name: 'provoking', args: [null] } : action)),
    findings: findings.filter(({ from, to }) => !actions.slice(from, to + 1).some(isForcing)),
  };
}

/** The dev server may have come back on another port. */
function moveSources(findings: Finding[], from: string, to: URL): void {
  const origin = URL.canParse(from) ? new URL(from).origin : to.origin;
  for (const source of findings.flatMap(({ evidence }) => evidence.site?.sources ?? []))
    if (source.url?.startsWith(`${origin}/`)) source.url = to.origin + source.url.slice(origin.length);
}

const isChecked = ({ evidence }: Finding): boolean => typeof evidence.effectAt?.file === 'string';

function parse(text: string, app: URL | undefined): Earlier {
  if (text.trim() === '') throw new Error('it is empty');
  const { version, url, findings, replays = [], error } = Object(JSON.parse(text));
  if (version === undefined || !Array.isArray(findings)) throw new Error('it has no "version" or no "findings" list');
  if (version !== 1) throw new Error(`its "version" is ${JSON.stringify(version)}, and this release reads version 1`);
  if (error && findings.length === 0) throw new Error('that scan failed before it found anything');
  if (app && typeof url !== 'string') throw new Error('it has no "url", so it is not the report of a scan');
  if (!Array.isArray(replays)) throw new Error('its "replays" is no list');
  findings.forEach(checkFinding);
  replays.forEach(checkReplay);
  if (app) moveSources(findings, url, app);
  else if (url && findings.length > 0 && !findings.some(isChecked))
    throw new Error('a scan made its findings, so only scan can recheck them');
  return {
    findings: findings.filter((finding) => !isChecked(finding)),
    checked: findings.filter(isChecked),
    replays: replays.map(withoutForcing),
  };
}

export function readEarlier(path: string, app: URL | undefined): Earlier {
  try {
    return parse(decodeText(readFileSync(path)), app);
  } catch (error) {
    const cause = error instanceof SyntaxError ? `it is not valid JSON (${error.message})` : messageOf(error);
    throw new CannotCheck(
      `Cannot read --recheck ${path}: ${cause}. Write one with: ${app ? 'scan URL' : 'check'} --json > report.json`,
    );
  }
}
