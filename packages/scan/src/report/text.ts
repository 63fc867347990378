import type { Finding } from '@react-effect-monitor/core';
import { describe, outcomeOf, plural, printable, withoutCommands } from '@react-effect-monitor/core/judging';
import type { CheckReport, Report, ScanReport } from './result';
import { MAX_LISTED, some } from './some';

function recheckHeadline({ recheck = [], failing }: Report): string {
  const count = (wanted: string): number => recheck.filter(({ result }) => result === wanted).length;
  const fresh = failing.filter((id) => !recheck.some((one) => one.id === id)).length;
  const results = `${count('fixed')} fixed, ${count('still-there')} still there, ${count('not-reached')} not reached`;
  return `Rechecked ${plural(recheck.length, 'finding')}: ${results}.${fresh > 0 ? ` Found ${fresh} more that ${fresh === 1 ? 'fails' : 'fail'}.` : ''}`;
}

/** A line for each finding of the earlier report. */
export function verdictsOf({ recheck = [] }: Report, earlier: Finding[] = []): string[] {
  const lines = recheck.map(({ id, result }) => {
    const { evidence, location } = earlier.find((finding) => finding.id === id) ?? {};
    return `${result.padEnd(11)}  ${evidence?.headline}${location ? ` (${location.file}:${location.line})` : ''}`;
  });
  const unproven =
    'Not reached means that the same place was not seen to pass the same test, as when its code is gone.';
  return [...lines, ...(recheck.some(({ result }) => result === 'not-reached') ? [unproven] : [])].map(printable);
}

export function headlineOf(report: Report): string {
  const { findings, known, complete, error } = report;
  if (report.recheck) return recheckHeadline(report);
  const count = (wanted: string): number => findings.filter(({ severity }) => severity === wanted).length;
  const parts = [
    count('error') > 0 && plural(count('error'), 'error'),
    count('warning') > 0 && plural(count('warning'), 'warning'),
  ];
  const found = parts.filter(Boolean).join(' and ');
  const besides = known.length > 0 ? `, besides ${known.length} in the baseline` : '';
  if (error) return `Could not check all of the app.${found && ` Found ${found} so far${besides}.`}`;
  return `${complete ? 'Found' : 'Covered only a part of the app, and found'} ${found || 'no errors or warnings'}${besides}.`;
}

function blockedIn({ blocked, coverage, recheck }: ScanReport): string | undefined {
  const count = blocked.reduce((sum, request) => sum + request.count, 0);
  if (count === 0) return undefined;
  const which = some(blocked.map(({ request }) => request));
  const flags = [...new Set(blocked.flatMap(({ allow }) => allow ?? []))].slice(0, MAX_LISTED);
  const ways = [
    flags.length > 0 && `those that only read with ${flags.join(' ')}`,
    !coverage.explored && !recheck && 'all with --allow-writes',
  ].filter(Boolean);
  const advice = ways.length > 0 ? ` You can let through ${ways.join(' and ')}.` : '';
  return `Blocked ${plural(count, 'request')} that may write: ${which}.${advice}`;
}

function testedIn({ coverage: { loadedEffects, testedEffects, untestedEffects } }: ScanReport): string | undefined {
  if (loadedEffects === 0) return undefined;
  const rest = untestedEffects.length > 0 ? ' --html and --json list the others.' : '';
  return `Tested the cleanup of ${testedEffects} of the ${plural(loadedEffects, 'effect')} in the source that was loaded.${rest}`;
}

function provokedIn({ coverage: { provoked } }: ScanReport): string | undefined {
  if (!provoked) return undefined;
  const { routes, earlyLeaves, blocked } = provoked;
  const done = [
    routes > 0 && `opened ${plural(routes, 'route')} that no link leads to`,
    earlyLeaves > 0 && `left ${plural(earlyLeaves, 'screen')} early`,
    blocked.length > 0 && `blocked ${some(blocked)}`,
  ].filter(Boolean);
  return done.length > 0 ? `Provoked: ${done.join(', ')}.` : undefined;
}

function pressedIn({ coverage: { explored, unpressedControls } }: ScanReport): string | undefined {
  if (!explored)
    return unpressedControls > 0
      ? `Left ${plural(unpressedControls, 'control')} unpressed. Add --explore to use the app, with writes blocked.`
      : undefined;
  const { steps, races, seed } = explored;
  return `Explored for ${plural(steps, 'step')} and raced ${plural(races, 'pair')}. Repeat it with --seed ${seed}.`;
}

function checkedIn({ files, effects, testedEffects, untestedEffects }: CheckReport['coverage']): string[] {
  const named = untestedEffects
    .slice(0, MAX_LISTED)
    .map(({ file, line, reason }) => `Could not run ${file}:${line}: ${reason}`);
  const rest = untestedEffects.length - named.length;
  return [
    `The check ran ${testedEffects} of the ${plural(effects, 'effect')} in ${plural(files, 'source file')}.`,
    ...named,
    ...(rest > 0 ? [`--html and --json name ${rest} more that it could not run.`] : []),
  ];
}

/** What was covered and what was held back, a line for each. */
export function coverageOf(report: Report): string[] {
  if (!('url' in report)) return [...checkedIn(report.coverage), ...report.notes].map(printable);
  if (report.recheck) return [blockedIn(report), ...report.notes].flatMap((line) => (line ? printable(line) : []));
  const { screens, unvisitedLinks, skippedLinks, tabs, popups, searchFields, effects, libraryEffects, neverUnmounted } =
    report.coverage;
  const { routes } = report.coverage;
  const ofRoutes = routes ? ` on ${routes.known - routes.unvisited.length} of ${plural(routes.known, 'route')}` : '';
  const left = unvisitedLinks > 0 ? `, with ${plural(unvisitedLinks, 'link')} left` : '';
  const inLibraries = libraryEffects > 0 ? `, and ${libraryEffects} of its libraries` : '';
  const tried = [
    tabs > 0 && plural(tabs, 'tab'),
    popups > 0 && `${popups} ${popups === 1 ? 'menu or dialog' : 'menus or dialogs'}`,
    searchFields > 0 && plural(searchFields, 'search field'),
  ].filter(Boolean);
  const stayed = some(neverUnmounted.map((name) => `<${name}>`));
  return [
    `Visited ${plural(screens.length, 'screen')}${ofRoutes}${left}. ${plural(effects, 'effect')} of the app ran${inLibraries}.`,
    routes?.unvisited.length && `Routes not visited: ${some(routes.unvisited)}. To check one, scan its URL.`,
    testedIn(report),
    ...(report.coverage.check ? checkedIn(report.coverage.check) : []),
    tried.length > 0 && `Tried ${tried.join(', ')}.`,
    provokedIn(report),
    stayed && `Never seen to unmount, so they may still leak: ${stayed}.`,
    skippedLinks.length > 0 &&
      `Skipped ${plural(skippedLinks.length, 'link')} that may log out or delete: ${some(skippedLinks)}.`,
    blockedIn(report),
    ...report.notes,
    pressedIn(report),
  ].flatMap((line) => (line ? printable(line) : []));
}

/** What the other formats have, what fails, and what to do next. `file` is that of --report. */
export function endingOf(report: Report, file: string | undefined): string[] {
  const { findings, failing, recheck = [] } = report;
  const serious = findings.filter(({ severity }) => severity !== 'info');
  const hints = findings.filter(({ severity, library }) => severity === 'info' && !library).length;
  const patches = serious.filter(({ patch }) => patch).length;
  const extras = [
    patches > 0 && `a ready patch for ${plural(patches, 'finding')}`,
    hints > 0 && plural(hints, 'hint'),
  ].filter(Boolean);
  const stays = (id: string): boolean => recheck.some((one) => one.id === id && one.result === 'still-there');
  const fails = serious.filter(({ id }) => failing.includes(id) || stays(id));
  const subject = 'url' in report ? 'the scan' : 'the check';
  const again = `run ${subject} again${file ? ` with --recheck ${file}` : ''}`;
  return [
    ...(extras.length > 0 ? [`The reports of --html, --report and --json also have ${extras.join(' and ')}.`] : []),
    ...outcomeOf(fails, serious.length - fails.length, { subject, strictest: 'use --fail-on warning', again }),
  ];
}

export function textOf(report: Report, earlier: Finding[] | undefined, ending: string[]): string {
  const serious = report.findings.filter(({ severity }) => severity !== 'info');
  const findings = serious.length > 0 ? describe('', serious, true).slice(1) : '';
  const lines = [headlineOf(report), ...verdictsOf(report, earlier), ...coverageOf(report)];
  return `${findings}\n${withoutCommands([...lines, ...(ending.length > 0 ? ['', ...ending] : [])].join('\n'))}\n`;
}
