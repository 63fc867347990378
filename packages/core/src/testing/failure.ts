import { formatFinding, printable } from '../report/text';
import type { Finding } from '../types';

export const envOf = (name: string): string | undefined => globalThis.process?.env?.[name];

export const isOnGitHub = (): boolean => envOf('GITHUB_ACTIONS') === 'true';

/** GitHub Actions reads commands out of a job's log, and the app's text must give none. */
export const withoutCommands = (text: string): string =>
  isOnGitHub() ? text.replace(/(?<=^\s*:)(?=:)|(?<=##)(?=\[)/gm, '\u200b') : text;

function hasColour(): boolean {
  const forced = envOf('FORCE_COLOR');
  if (envOf('NO_COLOR')) return false;
  if (forced !== undefined) return forced !== '0' && forced !== 'false';
  // Vitest's workers have no terminal of their own, and are told of it this way.
  return Boolean(envOf('FORCE_TTY') || globalThis.process?.stdout?.isTTY) && envOf('TERM') !== 'dumb';
}

export const countOf = ({ length }: Finding[], noun = 'finding'): string =>
  `${length} ${noun}${length === 1 ? '' : 's'}`;

/** A test is its own steps. A command prints the steps, and keeps the patches for its reports. */
export const describe = (heading: string, findings: Finding[], withSteps = false): string =>
  withoutCommands(
    `${[heading, ...findings.map((finding) => formatFinding(finding, { colour: hasColour(), withSteps, withPatch: !withSteps }))].join('\n\n')}\n`,
  );

export const notChecked = (what: string, reasons: string[]): string =>
  [`${what} could not be fully checked.`, ...reasons].map(printable).join('\n  ');

/** An error whose stack holds only the given frames, so that a runner shows the user's code and none of ours. */
export function failure(message: string, frames = ''): Error {
  const error = new Error(message);
  error.name = 'EffectMonitorError';
  error.stack = `${error.name}: ${message}${frames}`;
  return error;
}

/** Past the console where possible: a suite may spy on it, or fail any test that uses it. */
export function print(heading: string, findings: Finding[] = []): void {
  const text = describe(`[react-effect-monitor] ${heading}`, findings);
  if (globalThis.process?.stderr) process.stderr.write(`\n${text}\n`);
  else console.warn('%s', text);
}
