import {
  type PlaywrightTestArgs,
  type PlaywrightTestOptions,
  type PlaywrightWorkerArgs,
  type PlaywrightWorkerOptions,
  test as base,
  type TestInfo,
  type TestType,
} from '@playwright/test';
import { newFindings, record, testKey } from './baseline';
import { countOf, describe, failure, notChecked, print } from './failure';
import { followPages, type PageFindings } from './page-findings';
import { currentSession, type Session, sift } from './session';
import { checkSettings, fails, type Settings } from './settings';

interface MonitorOptions {
  /** The same settings as for `configure`. */
  effectMonitor: Settings;
}

async function judge(
  { findings, blindBecause, unchecked }: PageFindings,
  session: Session,
  info: TestInfo,
): Promise<void> {
  const { settings } = session;
  const complete = info.status === 'passed';
  await info.attach('effect-monitor', { body: JSON.stringify(findings, null, 2), contentType: 'application/json' });
  if (blindBecause && complete) {
    throw failure(
      `${blindBecause}, so this test was not checked. Wrap the app in <EffectMonitor>, and serve a development build.`,
    );
  }

  const sifted = sift(findings, session);
  const project = info.project.name ? [`[${info.project.name}]`] : [];
  const name = testKey(info.file, [...project, ...info.titlePath.slice(1)].join(' > '));
  await record([{ test: name, findings: sifted, complete: complete && unchecked.length === 0 }], settings);
  if (!complete) return;

  const news = newFindings(sifted, settings);
  const failing = news.filter((finding) => fails(finding, settings));
  const others = news.filter((finding) => !failing.includes(finding));
  if (others.length > 0) print(name, others);
  if (failing.length > 0) throw failure(describe(`This test has ${countOf(failing)}.`, failing));
  if (unchecked.length === 0) return;
  if (settings.failOn !== 'never') throw failure(notChecked('This test', unchecked));
  print(notChecked(name, unchecked));
}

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
    const collect = await followPages(context);
    await use(context);
    const { settings, allowances } = currentSession();
    const session = { settings: { ...settings, ...given }, allowances: allowances.splice(0) };
    await judge(await collect(), session, info);
  },
});
