import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { UntestedEffect } from '../coverage';
import { coverageOf, headlineOf } from './text';
import type { Report } from './result';

const STYLES = `
:root { color-scheme: light dark; }
body { margin: 0; background: light-dark(#f6f7f9, #15161c); font: 13px/1.5 Inter, system-ui, sans-serif; }
header { box-sizing: border-box; max-height: 30vh; padding: 14px 16px; overflow: auto; overflow-wrap: anywhere; }
h1 { margin: 0 0 4px; font-size: 16px; }
h1 span { margin-left: 6px; font-weight: 400; }
summary { cursor: pointer; }
ul { margin: 4px 0 0; }
p, li, h1 span { margin-block: 0; color: light-dark(#555b69, #a9aebc); }
.error { white-space: pre-line; color: light-dark(#b3261e, #ff8a80); }`;

const escaped = (text: string): string => text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);

const WHY: Record<UntestedEffect['why'], string> = {
  'never-ran': 'never ran',
  'returned-early': 'returned before it started anything',
  'never-ended': 'was never cleaned up',
  'could-not-run': 'could not be run',
};

/** The items are HTML. */
const foldOf = (title: string, items: string[]): string =>
  items.length > 0
    ? `<details><summary>${title} (${items.length})</summary><ul><li>${items.join('<li>')}</ul></details>`
    : '';

function screensIn(report: Report): string {
  if (!('url' in report)) return '';
  const { screens, unvisitedScreens, routes, skippedLinks } = report.coverage;
  const row = (screen: string, why = ''): string => `<code>${escaped(screen)}</code>${why && ` ${why}`}`;
  const left = [
    ...unvisitedScreens.map((screen) => row(screen, 'is a link that the scan did not get to')),
    ...(routes?.unvisited ?? []).flatMap((route) =>
      unvisitedScreens.includes(route) ? [] : row(route, 'is a route that did not show'),
    ),
    ...skippedLinks.map((link) => row(link, 'may log out or delete')),
  ];
  return (
    foldOf(
      'Screens visited',
      screens.map((screen) => row(screen)),
    ) + foldOf('Screens not visited', left)
  );
}

function untestedIn({ coverage }: Report): string {
  const rows = [...coverage.untestedEffects, ...(('check' in coverage && coverage.check?.untestedEffects) || [])].map(
    ({ file, line, why, reason }) =>
      `<code>${escaped(file)}:${line}</code> ${WHY[why]}${reason ? `: ${escaped(reason)}` : ''}`,
  );
  return foldOf('Untested effects', rows);
}

export function htmlOf(report: Report): string {
  // Either sequence would change where the browser takes the script to end.
  const script = readFileSync(new URL('viewer.js', import.meta.url), 'utf8').replace(/<(?=!--|\/?script)/gi, '\\x3c');
  const data = JSON.stringify({ findings: report.findings, at: Date.now() }).replaceAll('<', '\\u003c');
  const subject = escaped('url' in report ? report.url : 'check');
  const hash = createHash('sha256').update(script).digest('base64');
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${hash}'">
<title>Effect monitor: ${subject}</title>
<style>${STYLES}</style>
<header tabindex="0">
<h1>${escaped(headlineOf(report))} <span>${subject}</span></h1>
${report.error ? `<p class="error">${escaped(report.error)}</p>` : ''}
${coverageOf(report)
  .map((line) => `<p>${escaped(line)}</p>`)
  .join('\n')}
${screensIn(report)}
${untestedIn(report)}
</header>
<script id="findings" type="application/json">${data}</script>
<script>${script}</script>
</html>
`;
}
