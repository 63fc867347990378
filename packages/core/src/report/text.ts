import type { Finding, Location, Severity } from '../types';

const CODES: Record<Severity | 'bold' | 'dim', string> = {
  error: '31',
  warning: '33',
  info: '36',
  bold: '1',
  dim: '2',
};

const ARTICLES: Record<Severity, string> = { error: 'an error', warning: 'a warning', info: 'a hint' };

/** The app's text must not move the cursor or change the colour of a terminal, or reorder what is around it. */
export const printable = (text: string): string =>
  text.replace(/[^\P{Cc}\t]|\p{Bidi_Control}/gu, (char) => JSON.stringify(char).slice(1, -1).replace(char, '?'));

export const plural = (count: number, noun: string): string =>
  `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;

export const fullPlace = ({ file, line, column }: Location): string => `${file}:${line}:${column}`;

/** The components above a finding's, outermost first, and then its own. Ours is no part of the app. */
export const componentPath = ({ evidence }: Finding): string[] =>
  evidence.path.filter((name) => name !== 'EffectMonitor');

/** A finding as consoles and failing tests show it. */
export function formatFinding(finding: Finding, { colour = false, withSteps = false, withPatch = false } = {}): string {
  const { severity, rule, count, location, library, fix, evidence } = finding;
  const paint = (style: keyof typeof CODES, text: string): string =>
    colour ? `\u001b[${CODES[style]}m${text}\u001b[0m` : text;
  const times = count > 1 ? ` (${count} times)` : '';
  const lines = [`${paint(severity, severity)}  ${paint('bold', rule)}  ${printable(evidence.headline)}${times}`, ''];

  if (location) {
    lines.push(`  ${printable(fullPlace(location))}${library ? ` (in ${printable(library)})` : ''}`);
    const { firstLine = 0, lines: code = [] } = evidence.codeFrame ?? {};
    const width = String(Math.min(location.line + 1, firstLine + code.length - 1)).length;
    code.forEach((text, index) => {
      const number = firstLine + index;
      if (Math.abs(number - location.line) > 1) return;
      const row = `${String(number).padStart(width)} | ${printable(text)}`.trimEnd();
      lines.push(number === location.line ? `  ${paint(severity, '>')} ${row}` : `    ${paint('dim', row)}`);
    });
    lines.push('');
  }
  if (evidence.explanation) lines.push(`  ${printable(evidence.explanation)}`);
  for (const { headline } of evidence.also ?? []) lines.push(`  Also: ${printable(headline)}.`);
  lines.push(`  ${paint('bold', `Why ${ARTICLES[severity]}:`)} ${printable(finding.reason)}`);
  lines.push(`  ${paint('bold', 'Fix:')} ${printable(fix)}`);
  if (withSteps && finding.steps.length > 0)
    lines.push(`  ${paint('bold', 'Steps:')} ${printable(finding.steps.join(' → '))}`);
  lines.push(paint('dim', `  More: ${evidence.docs}`));
  if (withPatch && finding.patch) {
    const diff = finding.patch.split(/\r?\n/).slice(0, -1).map(printable);
    lines.push(`  ${paint('bold', 'Patch, for git apply:')}`);
    lines.push(...diff.map((line) => `    ${/^[+-]/.test(line) ? line : paint('dim', line)}`));
  }
  return lines.join('\n');
}
