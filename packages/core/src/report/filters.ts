import type { Filter, Finding } from '../types';

function fits(wanted: string | RegExp | undefined, actual: string | undefined): boolean {
  if (wanted === undefined) return true;
  // Unlike test(), search() keeps no position between calls with a /g pattern.
  return actual !== undefined && (typeof wanted === 'string' ? wanted === actual : actual.search(wanted) >= 0);
}

function fitsFile(wanted: string | RegExp | undefined, file: string | undefined): boolean {
  if (typeof wanted !== 'string' || file === undefined) return fits(wanted, file);
  const end = wanted.replaceAll('\\', '/').replace(/^\.\//, '/');
  // Whole names only, unless it is an extension such as `.stories.tsx`.
  return `/${file}`.endsWith(/^[./]/.test(end) ? end : `/${end}`);
}

export function matches(filter: Filter, finding: Finding): boolean {
  if (typeof filter === 'function') return filter(finding);
  return (
    fits(filter.rule, finding.rule) &&
    fits(filter.component, finding.component) &&
    fitsFile(filter.file, finding.location?.file) &&
    fits(filter.library, finding.library) &&
    fits(filter.resource, finding.resource?.kind)
  );
}
