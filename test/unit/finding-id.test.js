import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { idsAt, idsIn, idsOf } from '../../packages/core/src/report/ids';
import { formerIdentityOf } from '../../packages/core/src/rules/former-ids';
import { identityOf } from '../../packages/core/src/rules/identity';
import {
  goneEntries,
  holdsFormerIds,
  mergeShards,
  newFindings,
  record,
} from '../../packages/core/src/testing/baseline';

/** A leak at each call that follows a caret. */
async function leaksIn(marked, severity = 'warning') {
  const source = { path: 'src/a.tsx', text: marked.replaceAll('^', '') };
  const leaks = [];
  for (const { index } of marked.matchAll(/\^/g)) {
    const before = marked.slice(0, index).replaceAll('^', '').split(/\r?\n/);
    const at = { source, line: before.length, column: before.at(-1).length + 1 };
    const subject = { rule: 'leak', component: 'Page', kind: 'timeout', at, stack: [] };
    const [{ id, place }, { formerIds, formerPlace }] = [await identityOf(subject), formerIdentityOf(subject)];
    const evidence = { formerIds, site: { place, formerPlace } };
    leaks.push({ id, rule: 'leak', severity, component: 'Page', location: { file: source.path }, evidence });
  }
  return leaks;
}
const idOf = async (marked) => (await leaksIn(marked))[0].id;

const page = (...body) => `export function Page() {\n${body.join('\n')}\n}`;
const leak = (callback, delay = 5000) => `useEffect(() => { ^setTimeout(${callback}, ${delay}); }, []);`;
const sound = (callback, delay = 5000) =>
  `useEffect(() => { const id = setTimeout(${callback}, ${delay}); return () => clearTimeout(id); }, []);`;
const [OLD, NEW] = ["() => setText('old')", "() => setText('new')"];

test.each([
  ['other functions above it', `function other() { setTimeout(x, 5000); }\n${page(leak(OLD))}`],
  ['a correct timer above it', page(sound(NEW, 900), leak(OLD))],
  ['a correct timer of the same delay above it', page(sound(NEW), leak(OLD))],
  ['a correct copy above it', page(sound(OLD), leak(OLD))],
  ['a leak of another delay above it', page(leak(NEW, 900).replace('^', ''), leak(OLD))],
  ['a comment that mentions the call', page('// setTimeout(old, 5000);', leak(OLD))],
  ['an edit of its callback', page(leak(NEW))],
  ['a constant for its delay', `const DELAY = 5_000;\n${page(leak(OLD, 'DELAY'))}`],
  ['a constant at the start of a line', page('const other = 1;', leak(OLD))],
  ['its fix', page(sound(OLD).replace('setTimeout', 'window.^setTimeout'))],
  ['other quotes, line breaks and CRLF', page(leak('\n  () => setText("old")\n')).replaceAll('\n', '\r\n')],
  ['a wrapper around its component', `export const Page = memo(forwardRef(() => {\n${leak(OLD)}\n}));`],
])('an id survives %s', async (_, source) => {
  expect(await idOf(source)).toBe(await idOf(page(leak(OLD))));
});

test.each([
  `export default memo(function Page() {\n${leak(OLD)}\n});`,
  `export default forwardRef((props, ref) => {\n${leak(OLD)}\n});`,
  `export default function () {\n${leak(OLD)}\n}`,
  'export default class extends Component { componentDidMount() { ^setTimeout(tick, 5000); } }',
])('an id survives a constant above %s', async (source) => {
  expect(await idOf(`const LIMIT = setTimeout(tick, 5000);\n${source}`)).toBe(await idOf(source));
});

test("an effect's id survives another effect above it, and another order of its dependencies", async () => {
  const edited = page('useEffect(() => {}, [a]);', '^useEffect(async () => load(), [b?.id, a]);');
  expect(await idOf(edited)).toBe(await idOf(page('^useEffect(async () => {}, [a, b.id]);')));
});

test('each call has its own id', async () => {
  const listeners = "^addEventListener('scroll', one); ^addEventListener('resize', one);";
  const leaks = await leaksIn(page(leak(OLD), leak(OLD), leak(NEW), listeners));
  expect(new Set(leaks.map(({ id }) => id)).size).toBe(5);
});

test('a fixed finding is not taken for the look-alike that now has its number', async () => {
  const [fixed, other] = await leaksIn(page(leak(OLD), leak(NEW)));
  const [left] = await leaksIn(page(sound(OLD), leak(NEW)));
  expect(idsAt(left.evidence.site.place, fixed)).not.toContain(left.id);
  expect(idsAt(left.evidence.site.place, other)).toContain(left.id);
});

test('a finding answers to the id and to the muted cause that the last release gave it', async () => {
  const [finding] = await leaksIn(page(leak(OLD)));
  expect(idsOf(finding)).toContain('leak-19jumqw188nh');
  expect(idsIn('', finding)).toContain('leak-07izith1lso3');
});

describe('a baseline', () => {
  let folder, settings;
  beforeEach(() => {
    folder = mkdtempSync(join(tmpdir(), 'effect-monitor-'));
    settings = { baseline: join(folder, 'baseline.json') };
  });
  afterEach(() => rmSync(folder, { recursive: true }));

  async function update(findings, name = 'a') {
    vi.stubEnv('EFFECT_MONITOR_UPDATE', '1');
    await record([{ test: name, findings, complete: true }], settings).finally(() => vi.unstubAllEnvs());
  }

  test.each([
    ['a leak above the known one', page(leak(NEW), leak(OLD)), [0]],
    ['a leak below it', page(leak(OLD), leak(NEW)), [1]],
    ['a copy of it', page(leak(OLD), leak(OLD)), [1]],
    ['a leak that comes with its fix', page(sound(OLD), leak(NEW)), [0]],
    ['nothing after an edit of its callback', page(leak(NEW)), []],
  ])('takes for new %s', async (_, source, news) => {
    await update(await leaksIn(page(leak(OLD))));
    const leaks = await leaksIn(source);
    expect(newFindings(leaks, settings)).toEqual(news.map((index) => leaks[index]));
  });

  test('keeps the call of a test that did not run, when an update records a look-alike above it', async () => {
    await update(await leaksIn(page(leak(OLD))));
    const leaks = await leaksIn(page(leak(NEW), leak(OLD)));
    expect(goneEntries([{ test: 'a', findings: leaks, complete: true }], settings.baseline)).toEqual([]);
    await update([leaks[0]], 'b');
    expect(newFindings(leaks, settings)).toEqual([]);
  });

  test('lets an error cover a warning, and no warning an error', async () => {
    const [warnings, errors] = [await leaksIn(page(leak(OLD))), await leaksIn(page(leak(OLD)), 'error')];
    await update(warnings);
    expect(newFindings(errors, settings)).toEqual(errors);
    await update(errors, 'b');
    await update(warnings);
    expect(newFindings([...warnings, ...errors], settings)).toEqual([]);
  });

  test('asks for former ids only while it holds one', async () => {
    const leaks = await leaksIn(page(leak(OLD)), 'error');
    const entry = { id: leaks[0].evidence.formerIds[0], rule: 'leak', component: 'Page', file: '', tests: ['a'] };
    writeFileSync(settings.baseline, JSON.stringify({ version: 1, findings: [entry] }));
    expect([holdsFormerIds(settings), newFindings(leaks, settings)]).toEqual([true, []]);
    await update(leaks);
    expect(holdsFormerIds(settings)).toBe(false);
  });

  // At this size, a search of the list for each test takes minutes.
  test('of 2,000 entries merges with its shards', { timeout: 15_000 }, async () => {
    const findings = Array.from({ length: 2000 }, (_, index) => {
      const tests = Array.from({ length: 20 }, (_, name) => `${index} > ${name}`);
      return { id: `leak-${index}`, rule: 'leak', severity: 'error', component: 'Page', file: 'a.tsx', tests };
    });
    const shard = join(folder, 'shard.json');
    writeFileSync(settings.baseline, JSON.stringify({ version: 2, findings }));
    writeFileSync(shard, JSON.stringify({ version: 2, findings: findings.slice(1) }));
    expect((await mergeShards([settings.baseline, shard, shard], settings)).count).toBe(1999);
    expect(JSON.parse(readFileSync(settings.baseline, 'utf8')).findings[0].severity).toBe('error');
  });
});
