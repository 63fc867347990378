import type { Finding } from '@react-effect-monitor/core';

/** Downloads the findings in the shape that `monitor.findings()` has. */
export function exportFindings(findings: Finding[]): void {
  const json = JSON.stringify(findings, null, 2);
  const href = URL.createObjectURL(new Blob([`${json}\n`], { type: 'application/json' }));
  Object.assign(document.createElement('a'), { href, download: 'effect-monitor-findings.json' }).click();
  // Safari reads the blob some time after the click.
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}
