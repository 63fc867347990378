import { useEffect } from 'react';
import { EffectMonitor, startMonitor, unowned } from 'react-effect-monitor';
import { expect, onTestFinished, test, vi } from 'vitest';
import { noop, openPage, until, watch } from '../support/page.js';

function Leaky() {
  useEffect(() => void setInterval(noop, 600_000), []);
  return null;
}

function spyOnConsole(method) {
  const spy = vi.spyOn(console, method).mockImplementation(noop);
  onTestFinished(() => spy.mockRestore());
  return () => spy.mock.calls.map((args) => String(args[1]));
}

async function findingsWith(options) {
  const monitor = watch(options);
  await openPage().visit(<Leaky />, 2);
  return monitor.report();
}

test('a finding is plain JSON, one for each site, with its place and its count', async () => {
  const findings = await findingsWith();
  expect(findings).toStrictEqual(JSON.parse(JSON.stringify(findings)));
  expect(findings).toMatchObject([
    {
      id: expect.stringMatching(/^leak-\w+$/),
      component: 'Leaky',
      count: 2,
      message: '<Leaky> left an interval (600000 ms) running after it unmounted. The effect returns no cleanup.',
      fix: "keep the interval's id in a variable, `id`, and return a cleanup from the effect: `() => clearInterval(id)`.",
      location: { file: expect.stringMatching(/behaviour\/monitor\.test\.jsx$/), line: 7, column: 24 },
      resource: { kind: 'interval', detail: '600000 ms' },
    },
  ]);
});

test('each finding is logged and passed on once, with no report asked for', async () => {
  const logged = spyOnConsole('error');
  const onFinding = vi.fn();
  const monitor = watch({ console: true, onFinding });
  const page = openPage();
  for (const count of [1, 2]) {
    await page.visit(<Leaky />);
    await until(() => monitor.findings()[0]?.count === count);
  }
  expect(onFinding.mock.calls).toMatchObject([[{ location: { line: 7 } }]]);
  expect(logged()).toEqual([
    expect.stringMatching(/error {2}leak {2}<Leaky> left an interval[^]*> 7 \| {3}useEffect[^]*Fix: keep the/),
  ]);
});

test.each([
  [{ rules: { leak: 'off' } }, []],
  [{ rules: { leak: 'warning' } }, ['warning']],
  [{ ignore: [{ component: 'Leaky', resource: 'interval' }] }, []],
  [{ ignore: [{ component: 'Leaky', resource: 'timeout' }] }, ['error']],
  [{ ignore: [{ component: 'Leak' }, { library: /./ }] }, ['error']],
  [{ ignore: [{ file: 'behaviour/monitor.test.jsx' }] }, []],
  [{ ignore: [{ file: 'monitor.test.jsx' }] }, []],
  [{ ignore: [{ file: '.test.jsx' }] }, []],
  [{ ignore: [{ file: 'tor.test.jsx' }, { file: 'iour/monitor.test.jsx' }] }, ['error']],
  [{ ignore: [{ file: /monitor/g, rule: 'leak' }] }, []],
  [{ ignore: [({ count }) => count > 0] }, []],
])('the options %o leave %o', async (options, severities) => {
  expect((await findingsWith(options)).map(({ severity }) => severity)).toEqual(severities);
});

test.each([
  [{ rule: {} }, 'unknown option "rule". Valid: rules, ignore, console, onFinding, provokeRaces'],
  [{ rules: { leaks: 'off' } }, 'unknown rule "leaks". Valid: leak, stale-update'],
  [{ rules: { leak: 'warn' } }, 'Valid: error, warning, info, off'],
  [{ ignore: { rule: 'leak' } }, '"ignore" must be of type array, not object'],
  [{ ignore: [{ name: 'Clock' }] }, 'unknown filter key "name"'],
  [{ ignore: [/legacy/] }, 'a pattern is no filter'],
  [null, 'must be of type object, not null'],
])('%o is refused, and nothing is patched', (options, message) => {
  const { setTimeout } = globalThis;
  expect(() => startMonitor(options)).toThrow(message);
  expect(globalThis.setTimeout).toBe(setTimeout);
});

test('a fault in onFinding, a filter or a subscriber is logged once and reaches nobody', async () => {
  const warned = spyOnConsole('warn');
  const failing = (name) => () => {
    throw new Error(`broken ${name}`);
  };
  const monitor = watch({ onFinding: failing('callback'), ignore: [failing('filter')] });
  monitor.subscribe(failing('subscriber'));
  await openPage().visit(<Leaky />, 2);
  expect(await monitor.report()).toHaveLength(1);
  await until(() => warned().length >= 3);
  expect(
    warned()
      .map((text) => text.split(' ').at(-1))
      .sort(),
  ).toEqual(['callback', 'filter', 'subscriber']);
});

test('starts are counted, later options win key by key, and a start after the last stop is empty', async () => {
  const page = openPage();
  const first = startMonitor({ console: false, rules: { leak: 'off' } });
  const second = startMonitor({ rules: { leak: 'info' } });
  expect(second).toBe(first);
  first.stop();
  await page.visit(<Leaky />);
  expect(await second.report()).toMatchObject([{ severity: 'info' }]);
  await page.render(<Leaky />);
  second.stop();

  const third = watch();
  second.stop();
  expect(startMonitor()).toBe(third);
  third.stop();
  await page.unmount();
  expect([await third.report(), third.resources()]).toEqual([[], []]);
});

test('clear() forgets, and the same fault is found again', async () => {
  const monitor = watch();
  const page = openPage();
  await page.visit(<Leaky />, 2);
  await monitor.report();
  monitor.clear();
  expect(await monitor.report()).toEqual([]);
  await page.visit(<Leaky />);
  expect(await monitor.report()).toMatchObject([{ count: 1 }]);
});

test('resources() lists what is alive, and subscribers hear of it', async () => {
  const monitor = watch();
  const onChange = vi.fn();
  monitor.subscribe(onChange);
  await openPage().render(<Leaky />);
  await until(() => onChange.mock.calls.length > 0 && monitor.resources()[0].location);
  expect(monitor.resources()).toEqual([
    {
      kind: 'interval',
      detail: '600000 ms',
      component: 'Leaky',
      startedAt: expect.any(Number),
      location: expect.objectContaining({ line: 7 }),
    },
  ]);
});

test('unowned() returns the result, with or without a monitor', () => {
  const without = unowned(() => 'result');
  watch();
  expect([without, unowned(() => 'result')]).toEqual(['result', 'result']);
});

test('the provider watches its subtree alone, adds no DOM, and its findings outlive it', async () => {
  function Outside() {
    useEffect(() => void setInterval(noop, 600_000), []);
    return null;
  }
  const page = openPage();
  await page.render(
    <>
      <Outside />
      <EffectMonitor console={false} overlay={false}>
        <Leaky />
        <p />
      </EffectMonitor>
      <Outside />
    </>,
  );
  expect(page.container.innerHTML).toBe('<p></p>');
  await page.unmount();
  expect(await watch().report()).toMatchObject([{ component: 'Leaky' }]);
});

test('the provider logs a bad option and goes on, and no stop() ends it', async () => {
  const warned = spyOnConsole('warn');
  const page = openPage();
  const tree = (child) => (
    <EffectMonitor overlay={false} rulez={{}}>
      {child}
    </EffectMonitor>
  );
  await page.render(tree(<Leaky />));
  startMonitor({ console: false }).stop();
  await page.render(tree(null));
  await page.unmount();
  expect(warned()).toEqual([expect.stringContaining('unknown option "rulez"')]);
  expect(await watch().report()).toMatchObject([{ component: 'Leaky' }]);
});
