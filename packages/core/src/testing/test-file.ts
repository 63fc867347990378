import React from 'react';
import { startMonitor } from '../runtime/public-api';
import { runningEngine, watchCopy, watchLaterCopies } from '../runtime/singleton';
import { hasDom, now } from '../platform';
import { matches } from '../report/filters';
import { TEST_LOOP_RUNS } from '../rules/effect-loop/watch';
import type { Filter, Finding, Monitor } from '../types';
import { newFindings, type Outcome, record, testKey } from './baseline';
import { countOf, describe, envOf, failure, notChecked, print } from './failure';
import { hasLoadedRenderer, type ModuleCache, unmountLeftTrees, watchLoadedCopies } from './modules';
import { currentSession, reportFor, type Runner, sift, type Span, uncheckedFor } from './session';
import { hasReporter, reportNeedsReporter, type Result, resultOf } from './results';
import { createTally } from './tally';
import { withEarlierTries } from './retries';
import { failOnOf, fails } from './settings';

/** The moments that a runner's adapter tells of. */
export interface TestFile {
  open(): void;
  /** `name`: undefined for a stretch in which concurrent tests may run that the runner does not announce. */
  begin(name: string | undefined, task?: object): Promise<void>;
  /** Call it after all of the test's hooks. Rejects if the test is to fail. */
  end(passed: boolean): Promise<void>;
  close(): Promise<void>;
}

interface Adapter {
  fileNow(): string;
  modules: ModuleCache;
  /** Passes the file's result on to the reporter. */
  report(result: Result): void;
  /** The stack for a failure that begins with this finding. Default: none. */
  framesFor?(finding: Finding): string;
}

interface Collected {
  findings: Finding[];
  unchecked: string[];
}

/** Starts the monitor for one test file. With no DOM, the platform is patched only once React renders. */
export function watchTestFile({ fileNow, modules, report, framesFor }: Adapter): TestFile | undefined {
  const session = currentSession();
  // The set-up file is both listed and imported.
  if (session.runner) return undefined;
  let monitor: Monitor | undefined = startMonitor({ console: false, debug: envOf('EFFECT_MONITOR_DEBUG') === '1' });
  const stopLooking = watchLaterCopies();
  const runner: Runner = {
    file: fileNow(),
    fileNow,
    collecting: true,
    stop() {
      stopLooking();
      monitor?.stop();
      monitor = undefined;
    },
  };
  session.runner = runner;
  const engine = runningEngine();
  if (!engine) return undefined;
  watchCopy(React);
  watchLoadedCopies(modules);
  engine.judgeOnlyWhenAsked(true);

  const outcomes: Outcome[] = [];
  const printed = new Set<string>();
  const unblamed: Finding[] = [];
  const uncheckedInFile = new Set<string>();
  const suspects = new Set<string>();
  let ready = Promise.resolve();
  let lastEndedAt = 0;
  let begunAt = 0;
  const endings: { tests: string[]; at: number; allowances: Filter[] }[] = [];
  const inherited = new Map<string, Finding[]>();
  const failedTries = new WeakMap<object, Finding[]>();
  const tally = createTally(engine);
  // Throws now if the environment has a bad one.
  failOnOf(session.settings);
  const advice = reportNeedsReporter();
  if (advice) print(advice);

  const fail = (heading: string, findings: Finding[]): Error =>
    failure(describe(heading, findings), findings[0] && framesFor?.(findings[0]));

  const collect = async (): Promise<Collected> => {
    const findings = await reportFor(engine, session.settings);
    const unchecked = uncheckedFor(engine, session.settings);
    engine.reset();
    return { findings: sift(findings, session), unchecked };
  };

  function refuseToPass(what: string, reasons: string[]): void {
    if (reasons.length === 0) return;
    if (failOnOf(session.settings) !== 'never') throw failure(notChecked(what, reasons));
    print(notChecked(what, reasons));
  }

  function mention(where: string, findings: Finding[]): void {
    const news = findings.filter(({ id }) => !printed.has(id));
    for (const { id } of news) printed.add(id);
    if (news.length > 0 && !hasReporter()) print(where, news);
  }

  /** Puts a leak of a tree that an earlier test left mounted down to that test. It fails the file at its end. */
  function blameEarlierTest(finding: Finding): boolean {
    const { leak } = finding.evidence;
    const mounter = leak && leak.startedAt < lastEndedAt && endings.find(({ at }) => leak.mountedAt <= at);
    if (!mounter) return false;
    if (mounter.allowances.some((filter) => matches(filter, finding))) return true;
    for (const test of mounter.tests) outcomes.push({ test, findings: [finding], complete: true });
    const where = mounter.tests.join(', ');
    const news = newFindings([finding], session.settings);
    if (!fails(finding, session.settings)) mention(where, news);
    else if (news.length > 0) inherited.set(where, [...(inherited.get(where) ?? []), ...news]);
    return true;
  }

  async function collectOutsideTests(): Promise<void> {
    const { findings: all, unchecked } = await collect();
    const findings = all.filter((finding) => !blameEarlierTest(finding));
    for (const reason of unchecked) uncheckedInFile.add(reason);
    const test = testKey(runner.file, '(outside its tests)');
    if (findings.length === 0) return;
    outcomes.push({ test, findings, complete: false });
    mention(test, newFindings(findings, session.settings));
  }

  const prepare = async (): Promise<void> => {
    await collectOutsideTests();
    begunAt = engine.now();
    engine.breakLoopsAfter(session.settings.rules?.['effect-loop'] === 'off' ? Infinity : TEST_LOOP_RUNS);
  };

  function judge(
    { names, concurrent, complete, judged, task = {} }: Span,
    { findings: found, unchecked }: Collected,
  ): void {
    const tests = (names.length > 0 ? names : ['(concurrent tests)']).map((name) => testKey(runner.file, name));
    const own = found.filter((finding) => !blameEarlierTest(finding));
    const findings = withEarlierTries(own, failedTries.get(task), judged);
    failedTries.set(task, complete ? findings : [...judged, ...findings]);
    tally.note(
      names.map((name) => testKey(runner.file, name)),
      concurrent ? undefined : task,
      unchecked,
    );
    endings.push({ tests, at: now(), allowances: session.allowances });
    const expected = complete ? judged.map(({ id }) => id) : [];
    const isWhole = complete && !concurrent && unchecked.length === 0;
    for (const test of tests) outcomes.push({ test, findings: [...judged, ...findings], complete: isWhole, expected });
    if (concurrent) for (const reason of unchecked) uncheckedInFile.add(reason);
    if (!complete && !concurrent) return;

    const news = newFindings(findings, session.settings);
    const failing = news.filter((finding) => fails(finding, session.settings));
    mention(
      tests.join(', '),
      news.filter((finding) => !failing.includes(finding)),
    );
    if (failing.length === 0) return concurrent ? undefined : refuseToPass('This test', unchecked);
    if (!concurrent) throw fail(`This test has ${countOf(failing)}.`, failing);
    unblamed.push(...failing);
    for (const name of names) suspects.add(`\n  - ${name}`);
  }

  return {
    open: () => void (runner.collecting = false),
    begin(name, task) {
      const overlaps = session.span !== undefined;
      if (!overlaps) ready = prepare();
      const span = (session.span ??= { names: [], running: 0, concurrent: false, complete: true, judged: [], task });
      span.running++;
      span.concurrent = overlaps || name === undefined;
      if (name !== undefined) span.names.push(name);
      return ready;
    },
    async end(passed) {
      const { span } = session;
      if (!span) return;
      if (!passed) span.complete = false;
      if (--span.running > 0) return;
      try {
        engine.predictLeaks(begunAt);
        judge(span, await collect());
      } finally {
        // Another concurrent test may have begun meanwhile.
        if (span.running === 0) session.span = undefined;
        session.allowances = [];
        lastEndedAt = engine.now();
      }
    },
    async close() {
      try {
        const mayFail = failOnOf(session.settings) !== 'never';
        if (mayFail && engine.census().trees > 0) unmountLeftTrees(modules);
        await collectOutsideTests();
        if (mayFail && engine.census().trees > 0 && engine.resources().length > 0)
          print(
            `${testKey(runner.file, 'The tests')} left a tree mounted, so its cleanups were not checked. Unmount it in each test.`,
          );
        const mayHaveRendered = hasDom() || engine.isWatching() || hasLoadedRenderer(modules);
        const inert = mayHaveRendered && engine.inertBecause();
        if (inert && mayFail) throw failure(`${inert}, so the tests in this file were not checked.`);
        const isWhole = !inert && uncheckedInFile.size === 0;
        const all = isWhole ? outcomes : outcomes.map((one) => ({ ...one, complete: false }));
        report(
          resultOf(
            { outcomes: all, ...tally.total([...uncheckedInFile, ...(inert ? [`${inert}.`] : [])]) },
            session.settings,
          ),
        );
        await record(all, session.settings);
      } finally {
        runner.stop();
      }
      const groups = [...inherited].map(([test, findings]) => ({
        heading: `${test} left a tree mounted that has ${countOf(findings)}.`,
        findings,
      }));
      if (unblamed.length > 0) {
        const heading = `Concurrent tests in this file have ${countOf(unblamed)}. They share one page, so run them one at a time to see which is to blame.`;
        groups.push({ heading: heading + [...suspects].join(''), findings: unblamed });
      }
      const first = groups[0]?.findings[0];
      if (first)
        throw failure(
          groups.map(({ heading, findings }) => describe(heading, findings)).join('\n'),
          framesFor?.(first),
        );
      refuseToPass('This file', [...uncheckedInFile]);
    },
  };
}
