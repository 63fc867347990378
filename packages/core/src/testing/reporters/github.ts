import { appendFileSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { messageOf } from '../../platform/guard';
import { code, prose, toMarkdown } from '../../report/markdown';
import { printable } from '../../report/text';
import { envOf, isOnGitHub } from '../failure';
import type { Cause } from './summary';

// GitHub takes a summary of up to 1 MiB.
const MAX_CAUSES = 50;
const MAX_TESTS = 20;

const escapeData = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
const escapeProperty = (text: string): string => escapeData(text).replace(/[:,]/g, encodeURIComponent);

function annotationOf({ finding: { rule, message, fix, location }, isFailing }: Cause): string {
  // GitHub knows a file by its path in the repository.
  const file = location && relative(envOf('GITHUB_WORKSPACE') ?? '', resolve(location.file)).replaceAll('\\', '/');
  const properties = Object.entries({
    file,
    line: location?.line,
    col: location?.column,
    title: `react-effect-monitor: ${rule}`,
  })
    .flatMap(([key, value]) => (value === undefined ? [] : `${key}=${escapeProperty(String(value))}`))
    .join();
  return `::${isFailing ? 'error' : 'warning'} ${properties}::${escapeData(`${printable(message)}\nFix: ${printable(fix)}`)}\n`;
}

function sectionOf({ finding, tests }: Cause): string {
  const names = tests.slice(0, MAX_TESTS).map((test) => `- ${code(test)}`);
  return (
    toMarkdown(finding) + (tests.length > 0 ? `\n**In ${tests.length} of the tests:**\n\n${names.join('\n')}\n` : '')
  );
}

/** On GitHub Actions, annotates each cause's line and adds to the job's summary. */
export function tellGitHub(summary: string[], causes: Cause[], write: (text: string) => void): void {
  if (!isOnGitHub()) return;
  write(causes.map(annotationOf).join(''));
  const path = envOf('GITHUB_STEP_SUMMARY');
  const rest = causes.length > MAX_CAUSES ? [`The log has ${causes.length - MAX_CAUSES} more.`] : [];
  const blocks = [
    '## react-effect-monitor',
    ...summary.map((line) => prose(line.trim())),
    ...causes.slice(0, MAX_CAUSES).map(sectionOf),
    ...rest,
  ];
  try {
    if (path) appendFileSync(path, `${blocks.join('\n\n')}\n`);
  } catch (error) {
    // The log has all that the summary would have, so the run's result stands.
    write(`::warning::${escapeData(`react-effect-monitor could not write the job's summary: ${messageOf(error)}`)}\n`);
  }
}
