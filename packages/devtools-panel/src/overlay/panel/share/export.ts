import { isMuted } from '../../mutes';
import type { Entry } from '../../stored-findings';

/** Downloads all findings but the fixed ones, in the shape that `monitor.findings()` has, each with its status. */
export function exportFindings(entries: Entry[], muted: Set<string>): void {
  const findings = entries.flatMap(({ finding, status }) =>
    status === 'fixed' ? [] : { ...finding, status: isMuted(finding, muted) ? 'muted' : status },
  );
  const json = JSON.stringify(findings, null, 2);
  const href = URL.createObjectURL(new Blob([`${json}\n`], { type: 'application/json' }));
  Object.assign(document.createElement('a'), { href, download: 'effect-monitor-findings.json' }).click();
  // Safari reads the blob some time after the click.
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}
