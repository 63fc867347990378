import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  type PlaywrightTestArgs,
  type PlaywrightTestOptions,
  type PlaywrightWorkerArgs,
  type PlaywrightWorkerOptions,
  test as base,
  type TestInfo,
  type TestType,
} from '@playwright/test';
import type { Finding } from '../types';
import { holdsFormerIds, newFindings, record, testKey } from './baseline';
import { countOf, describe, envOf, failure, notChecked, print } from './failure';
import { followPages, type PageFindings } from './page-findings';
import { hasReporter, reportNeedsReporter, RESULT_ATTACHMENT, resultOf } from './results';
import { withEarlierTries } from './retries';
import { currentSession, type Session, sift } from './session';
import { checkSettings, failOnOf, fails, type Settings } from './settings';

interface MonitorOptions {
  /** The same settings as for `configure`. */
  effectMonitor: Settings;
}

// By this name the monitor tells its own frames from the app's. No server is asked for it.
const SCRIPT_URL = 'playwright:///node_modules/react-effect-monitor/dist/scan/monitor.js';

const monitorScript = (): string =>
  `${readFileSync(new URL('scan/monitor.js', import.meta.url), 'utf8')}\n//# sourceURL=${SCRIPT_URL}\n`;

/** Each try runs in a new process. Playwright empties the output folder at the start of a run. */
function carryOverTries(findings: Finding[], { project, testId, retry }: TestInfo): Finding[] {
  const path = join(project.outputDir, `.effect-monitor-${testId}.json`);
  const all = withEarlierTries(findings, retry > 0 && existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : []);
  if (all.length === 0) return all;
  mkdirSync(project.outputDir, { recursive: true });
  writeFileSync(path, JSON.stringify(all));
  return all;
}

async function judge(
  { findings, blindBecause, unchecked, watched }: PageFindings,
  session: Session,
  info: TestInfo,
): Promise<void> {
  const { settings } = session;
  const complete = info.status === 'passed';
  await info.attach('effect-monitor', { body: JSON.stringify(findings, null, 2), contentType: 'application/json' });
  if (blindBecause && complete) {
    throw failure(`${blindBecause}, so this test was not checked. Serve a development build of React.`);
  }

  const sifted = carryOverTries(sift(findings, session), info);
  const project = info.project.name ? [`[${info.project.name}]`] : [];
  const name = testKey(info.file, [...project, ...info.titlePath.slice(1)].join(' > '));
  const outcomes = [{ test: name, findings: sifted, complete: complete && unchecked.length === 0 }];
  const result = resultOf(
    { outcomes, tests: [name], rendering: watched.components > 0 ? [name] : [], watched, unchecked },
    settings,
  );
  await info.attach(RESULT_ATTACHMENT, { body: JSON.stringify(result), contentType: 'application/json' });
  await record(outcomes, settings);
  if (!complete) return;

  const news = newFindings(sifted, settings);
  const failing = news.filter((finding) => fails(finding, settings));
  const others = news.filter((finding) => !failing.includes(finding));
  if (others.length > 0 && !hasReporter()) print(name, others);
  if (failing.length > 0) throw failure(describe(`This test has ${countOf(failing)}.`, failing));
  if (unchecked.length === 0) return;
  if (failOnOf(settings) !== 'never') throw failure(notChecked('This test', unchecked));
  print(notChecked(name, unchecked));
}

const advice = reportNeedsReporter();
if (advice && envOf('TEST_WORKER_INDEX') === '0') print(advice);

/**
 * Playwright's `test`, failing on what the monitor finds in the pages that it opens.
 *
 * @example
 * test.use({ effectMonitor: { failOn: 'warning' } });
 * test('closes the editor', async ({ page }) => { … });
 */
export const test: TestType<
  PlaywrightTestArgs & PlaywrightTestOptions & MonitorOptions,
  PlaywrightWorkerArgs & PlaywrightWorkerOptions
> = base.extend<MonitorOptions>({
  effectMonitor: [{}, { option: true }],
  async context({ context, effectMonitor }, use, info) {
    const given = checkSettings(effectMonitor);
    // Throws now if the environment has a bad one.
    failOnOf(given);
    const collect = await followPages(
      context,
      monitorScript(),
      holdsFormerIds({ ...currentSession().settings, ...given }),
    );
    await use(context);
    const { settings, allowances } = currentSession();
    const session = { settings: { ...settings, ...given }, allowances: allowances.splice(0) };
    await judge(await collect(), session, info);
  },
});
