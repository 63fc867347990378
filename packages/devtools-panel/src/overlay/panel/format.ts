import type { Finding, Location, Severity } from '@react-effect-monitor/core';

export { componentPath, fullPlace, plural } from '@react-effect-monitor/core';

export const SEVERITY_NOUN: Record<Severity, string> = { error: 'error', warning: 'warning', info: 'hint' };

export function formatNumber(count: number): string {
  return count.toLocaleString('en-US');
}

export function formatDuration(ms: number): string {
  if (ms < 999.5) return `${Math.max(0, Math.round(ms))} ms`;
  if (ms < 9950) return `${(ms / 1000).toFixed(1)} s`;
  const seconds = Math.round(ms / 1000);
  if (seconds < 60) return `${seconds} s`;
  const minutes = Math.floor(seconds / 60);
  return minutes < 60 ? `${minutes} min ${seconds % 60} s` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

const namesIn = (path: string): string[] => path.replace(/[?#].*/, '').split(/[\\/]/);

/** The file's name and the line, with the folders that tell it from the `others`. An index file keeps its folder. */
export function shortPlace({ file, line }: Location, others: string[] = []): string {
  const names = namesIn(file);
  const isAmbiguous = (count: number): boolean => {
    const [end, whole] = [`/${names.slice(-count).join('/')}`, `/${names.join('/')}`];
    return others.some((other) => other.endsWith(end) && !other.endsWith(whole));
  };
  let count = names.at(-1)?.startsWith('index.') ? 2 : 1;
  while (count < names.length && isAmbiguous(count)) count++;
  return `${names.slice(-count).join('/')}:${line}`;
}

/** The files of the findings, and the scripts that the page has loaded. */
export function knownFiles(findings: Finding[]): string[] {
  const scripts = (performance.getEntriesByType?.('resource') ?? []).map(({ name }) => name);
  const paths = [...findings.flatMap(({ location }) => location?.file ?? []), ...scripts];
  return [...new Set(paths)].map((path) => `/${namesIn(path).join('/')}`);
}

/** Whether each word of a search is somewhere in the texts. */
export function matchesSearch(search: string, texts: (string | undefined)[]): boolean {
  const all = texts.join('\n').toLowerCase();
  return search
    .toLowerCase()
    .split(/\s+/)
    .every((word) => all.includes(word));
}
