import type { Engine } from '../runtime/engine-types';
import { checkFilter } from '../runtime/options';
import { runningEngine } from '../runtime/singleton';
import { type AnyFunction, hasDom } from '../platform';
import { matches } from '../report/filters';
import { textOf } from '../stack/mapped';
import { captureStack } from '../stack';
import type { Filter, Finding } from '../types';
import { newFindings, record } from './baseline';
import { countOf, describe, failure, notChecked } from './failure';
import { currentSession, reportFor, sift, uncheckedFor } from './session';
import { checkSettings, isAppLeak, type Settings } from './settings';

export type { Settings };

const HOW_TO_START = `Start one in any of these ways:
  - add 'react-effect-monitor/vitest' to setupFiles, or 'react-effect-monitor/jest' to setupFilesAfterEnv
  - render(<App />, { wrapper: EffectMonitor })
  - call startMonitor() before rendering`;

const NO_DOM =
  'needs a DOM: run this file in jsdom, happy-dom or a browser. With another renderer, use the set-up file, and render first.';

interface Assertion {
  name: string;
  noun: string;
  /** The function that the test called. */
  callee: AnyFunction;
  judges(finding: Finding): boolean;
  /** Why finding nothing would prove nothing, if so. */
  doubt?(engine: Engine): string | undefined;
}

async function assert({ name, noun, callee, judges, doubt }: Assertion): Promise<void> {
  const caller = /\n\s+at .*/.exec(textOf(captureStack(callee, 1)))?.[0];
  const fail = (message: string): Error => failure(`${name}() ${message}`, caller);
  const session = currentSession();
  const { span, runner, settings } = session;
  const allowances = runner ? session.allowances : session.allowances.splice(0);
  const engine = runningEngine();

  if (!hasDom() && !engine?.isWatching()) throw fail(NO_DOM);
  if (!engine) throw fail(`has nothing to check, because no monitor is watching. ${HOW_TO_START}`);
  if (span?.concurrent) {
    throw fail('cannot tell concurrent tests apart, because they share one page. Run this test by itself.');
  }

  const all = await reportFor(engine, settings);
  if (engine.inertBecause()) throw fail(`has nothing to check. ${engine.inertBecause()}, so nothing is watched.`);
  const unchecked = uncheckedFor(engine, settings);
  engine.dismissUnchecked();
  if (span && unchecked.length > 0) span.complete = false;
  const judged = sift(all, { settings, allowances }).filter(judges);
  engine.dismiss([...all.filter(judges), ...judged]);
  if (span) span.judged.push(...judged);
  else await record([{ test: undefined, findings: judged, complete: false }], settings);

  const found = newFindings(judged, settings);
  if (found.length > 0) throw fail(describe(`found ${countOf(found, noun)}.`, found));
  if (unchecked.length > 0) throw fail(notChecked('found nothing, but the app', unchecked));
  if (engine.census().lastTreeUnwatched) {
    throw fail(`has nothing to check, because no monitor is watching the tree that was rendered last. ${HOW_TO_START}`);
  }
  const reason = doubt?.(engine);
  if (reason) throw fail(reason);
}

function nothingUnmounted(engine: Engine): string | undefined {
  const { holders, lastUnmountAt } = engine.census();
  // With no set-up file to say where the test began, an unmount before these mounted may be another test's.
  const hasUnmounted = currentSession().span
    ? lastUnmountAt > 0
    : holders.some(({ mountedAt }) => mountedAt < lastUnmountAt);
  if (hasUnmounted || holders.length === 0) return undefined;
  const names = [...new Set(holders.map(({ name }) => `<${name}>`))].join(', ');
  return `came too early: nothing has unmounted, and resources are still held by ${names}. Call unmount() first.`;
}

/**
 * Fails if app code has leaked, even where that is only a warning. It uses up the leaks that it judges.
 *
 * @example
 * const { unmount } = render(<Clock />, { wrapper: EffectMonitor });
 * unmount();
 * await expectNoLeaks();
 */
export function expectNoLeaks(): Promise<void> {
  return assert({
    name: 'expectNoLeaks',
    noun: 'leak',
    callee: expectNoLeaks,
    judges: isAppLeak,
    doubt: nothingUnmounted,
  });
}

/**
 * Fails on any error or warning, or on those that match the filter. It uses up the findings that it judges.
 *
 * @example
 * await expectNoFindings({ rule: 'stale-update' });
 */
export function expectNoFindings(filter: Filter = {}): Promise<void> {
  checkFilter(filter);
  return assert({
    name: 'expectNoFindings',
    noun: 'finding',
    callee: expectNoFindings,
    judges: (finding) => matches(filter, finding),
  });
}

/**
 * Lets the matching findings pass in this test. With no set-up file, it lasts until the next assertion.
 *
 * @example
 * allowFindings({ rule: 'leak', component: 'LegacyMap' }, 'The map widget has no destroy method.');
 */
export function allowFindings(filter: Filter, reason: string): void {
  checkFilter(filter);
  if (typeof reason !== 'string' || reason.trim() === '') {
    throw new TypeError('react-effect-monitor: allowFindings(filter, reason) needs a reason, for the next reader.');
  }
  const { runner, allowances } = currentSession();
  if (runner?.collecting) {
    throw new Error(
      'react-effect-monitor: allowFindings() is for one test. Call it in the test or in beforeEach, or use configure({ ignore }).',
    );
  }
  allowances.push(filter);
}

/**
 * Changes what fails a test: in a set-up file for all tests, in a test file for that file. Later settings win, key by key.
 *
 * @example
 * configure({ failOn: 'warning', ignore: [{ file: /legacy/ }] });
 */
export function configure(settings: Settings): void {
  const session = currentSession();
  session.settings = { ...session.settings, ...checkSettings(settings) };
}
