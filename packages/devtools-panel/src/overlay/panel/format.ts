import type { Finding, Location, Severity } from '@react-effect-monitor/core';

export const SEVERITY_NOUN: Record<Severity, string> = { error: 'error', warning: 'warning', info: 'hint' };

export function formatNumber(count: number): string {
  return count.toLocaleString('en-US');
}

export function plural(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function formatDuration(ms: number): string {
  if (ms < 999.5) return `${Math.max(0, Math.round(ms))} ms`;
  if (ms < 9950) return `${(ms / 1000).toFixed(1)} s`;
  const seconds = Math.round(ms / 1000);
  if (seconds < 60) return `${seconds} s`;
  const minutes = Math.floor(seconds / 60);
  return minutes < 60 ? `${minutes} min ${seconds % 60} s` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

export function fullPlace({ file, line, column }: Location): string {
  return `${file}:${line}:${column}`;
}

/** The file's name and the line. An index file keeps its folder, which is what tells it from the others. */
export function shortPlace({ file, line }: Location): string {
  const parts = file.split(/[\\/]/);
  return `${parts.slice(parts.at(-1)?.startsWith('index.') ? -2 : -1).join('/')}:${line}`;
}

/** The components above a finding's, outermost first, and then its own. Ours is no part of the app. */
export function componentPath({ evidence }: Finding): string[] {
  return evidence.path.filter((name) => name !== 'EffectMonitor');
}

/** Whether each word of a search is somewhere in the texts. */
export function matchesSearch(search: string, texts: (string | undefined)[]): boolean {
  const all = texts.join('\n').toLowerCase();
  return search
    .toLowerCase()
    .split(/\s+/)
    .every((word) => all.includes(word));
}
