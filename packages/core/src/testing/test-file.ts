import { runningEngine, startMonitor } from '../monitor';
import { TEST_LOOP_RUNS } from '../rules/effect-loop';
import type { Finding } from '../types';
import { newFindings, type Outcome, record, testKey } from './baseline';
import { countOf, describe, failure, print } from './failure';
import { currentSession, type Runner, sift, type Span } from './session';
import { fails } from './settings';
import { cleanUpTestingLibrary, type ModuleCache } from './testing-library';

/** The moments that a runner's adapter tells of. */
export interface TestFile {
  open(): void;
  /** `name`: undefined for a stretch in which concurrent tests may run that the runner does not announce. */
  begin(name: string | undefined): Promise<void>;
  /** Call it after all of the test's hooks. Rejects if the test is to fail. */
  end(passed: boolean): Promise<void>;
  close(): Promise<void>;
}

interface Adapter {
  fileNow(): string;
  modules: ModuleCache;
  /** The stack for a failure that begins with this finding. Default: none. */
  framesFor?(finding: Finding): string;
}

/** Starts the monitor for one test file. Undefined where there is no DOM, and so nothing to watch. */
export function watchTestFile({ fileNow, modules, framesFor }: Adapter): TestFile | undefined {
  const session = currentSession();
  // The set-up file is both listed and imported.
  if (session.runner) return undefined;
  let monitor = typeof document === 'undefined' ? undefined : startMonitor({ console: false });
  const runner: Runner = {
    file: fileNow(),
    fileNow,
    collecting: true,
    stop() {
      monitor?.stop();
      monitor = undefined;
    },
  };
  session.runner = runner;
  const engine = monitor && runningEngine();
  if (!engine) return undefined;

  const outcomes: Outcome[] = [];
  const printed = new Set<string>();
  const unblamed: Finding[] = [];
  const suspects = new Set<string>();
  let ready = Promise.resolve();
  let lastEndedAt = 0;
  let treesLeft = 0;
  let sharesTrees = false;

  const fail = (heading: string, findings: Finding[]): Error =>
    failure(describe(heading, findings), findings[0] && framesFor?.(findings[0]));

  const collect = async (): Promise<Finding[]> => {
    const findings = await engine.report();
    engine.reset();
    return sift(findings, session);
  };

  function mention(where: string, findings: Finding[]): void {
    const news = findings.filter(({ id }) => !printed.has(id));
    for (const { id } of news) printed.add(id);
    if (news.length > 0) print(where, news);
  }

  async function collectOutsideTests(): Promise<void> {
    const findings = await collect();
    const test = testKey(runner.file, '(outside its tests)');
    if (findings.length === 0) return;
    outcomes.push({ test, findings, complete: false });
    mention(test, newFindings(findings, session.settings));
  }

  const prepare = async (): Promise<void> => {
    await collectOutsideTests();
    const { trees } = engine.census();
    // What a beforeAll rendered is meant to stay for several tests.
    sharesTrees = trees > treesLeft || (sharesTrees && trees > 0);
    engine.breakLoopsAfter(session.settings.rules?.['effect-loop'] === 'off' ? Infinity : TEST_LOOP_RUNS);
  };

  function judge({ names, concurrent, complete, judged }: Span, findings: Finding[]): void {
    const tests = (names.length > 0 ? names : ['(concurrent tests)']).map((name) => testKey(runner.file, name));
    const all = [...judged, ...findings];
    for (const test of tests) outcomes.push({ test, findings: all, complete: complete && !concurrent });
    if (!complete && !concurrent) return;

    // An earlier test left the component mounted, and this one only happened to unmount it.
    const isInherited = ({ evidence: { leak } }: Finding): boolean => !!leak && leak.startedAt < lastEndedAt;
    const news = newFindings(findings, session.settings);
    const failing = news.filter((finding) => fails(finding, session.settings) && !isInherited(finding));
    const where = tests.join(', ');
    mention(`A test before ${where}`, news.filter(isInherited));
    mention(
      where,
      news.filter((finding) => !failing.includes(finding)),
    );
    if (failing.length === 0) return;
    if (!concurrent) throw fail(`This test has ${countOf(failing)}.`, failing);
    unblamed.push(...failing);
    for (const name of names) suspects.add(`\n  - ${name}`);
  }

  return {
    open: () => void (runner.collecting = false),
    begin(name) {
      const overlaps = session.span !== undefined;
      if (!overlaps) ready = prepare();
      const span = (session.span ??= { names: [], running: 0, concurrent: false, complete: true, judged: [] });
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
        if (!sharesTrees && !span.concurrent && engine.census().holders.length > 0) cleanUpTestingLibrary(modules);
        judge(span, await collect());
      } finally {
        // Another concurrent test may have begun meanwhile.
        if (span.running === 0) session.span = undefined;
        session.allowances = [];
        treesLeft = engine.census().trees;
        lastEndedAt = engine.now();
      }
    },
    async close() {
      try {
        await collectOutsideTests();
        const inert = engine.inertBecause();
        if (inert) throw failure(`${inert}, so the tests in this file were not checked.`);
        await record(outcomes, session.settings);
      } finally {
        runner.stop();
      }
      if (unblamed.length === 0) return;
      const heading = `Concurrent tests in this file have ${countOf(unblamed)}. They share one page, so run them one at a time to see which is to blame.`;
      throw fail(heading + [...suspects].join(''), unblamed);
    },
  };
}
