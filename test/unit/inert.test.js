import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

/** Runs a script in a fresh process with a DOM, the built package as `load()`, and returns what it prints. */
function run(script) {
  const prelude = `
    const { createRequire } = require('node:module');
    const entry = require.resolve('react-effect-monitor');
    const reactOfPackage = () => createRequire(entry)('react');
    const load = () => require(entry);
    const { window } = new (require('jsdom').JSDOM)();
    Object.assign(globalThis, { window, document: window.document });
    globalThis.navigator ??= window.navigator;
    const said = [];
    console.warn = (_, text) => said.push(text);
    const print = (value) => { console.log(JSON.stringify(value)); process.exit(); };`;
  const cwd = fileURLToPath(new URL('..', import.meta.url));
  return JSON.parse(
    execFileSync(process.execPath, ['-e', `${prelude} (async () => { ${script} })()`], { cwd, encoding: 'utf8' }),
  );
}

const START_TWICE = `
  const before = setTimeout;
  const monitor = load().startMonitor();
  load().startMonitor();
  print({ said, patched: setTimeout !== before, findings: await monitor.report() });`;

test('with a production React, the monitor says so once and patches nothing', () => {
  const result = run(
    `process.env.NODE_ENV = 'production'; reactOfPackage(); process.env.NODE_ENV = 'development'; ${START_TWICE}`,
  );
  expect(result).toEqual({
    said: [expect.stringContaining('production build of React')],
    patched: false,
    findings: [],
  });
});

test('with internals that it does not know, the monitor says so once and patches nothing', () => {
  const result = run(`
    const React = reactOfPackage();
    React[Object.keys(React).find((key) => key.includes('INTERNALS'))] = { renamed: null };
    ${START_TWICE}`);
  expect(result).toEqual({ said: [expect.stringContaining('are unknown')], patched: false, findings: [] });
});

test('two copies of the package share one monitor', () => {
  const result = run(`
    const before = setTimeout;
    const copies = [load(), await import('react-effect-monitor')];
    const [first, second] = copies.map((copy) => copy.startMonitor({ console: false }));
    const React = reactOfPackage();
    const root = require('react-dom/client').createRoot(document.createElement('div'));
    function Leaky() {
      React.useEffect(() => {
        setInterval(() => {}, 1000);
        copies[1].unowned(() => setInterval(() => {}, 2000));
      }, []);
      return null;
    }
    for (const element of [React.createElement(Leaky), null]) require('react-dom').flushSync(() => root.render(element));
    first.stop();
    const details = (await second.report()).map(({ resource, count }) => [resource.detail, count]);
    second.stop();
    print({ distinct: copies[0].startMonitor !== copies[1].startMonitor, details, restored: setTimeout === before });`);
  expect(result).toEqual({ distinct: true, details: [['1000 ms', 1]], restored: true });
});

test('a fault inside the monitor is logged once and does not reach the app', () => {
  const result = run(`
    load().startMonitor();
    const React = reactOfPackage();
    const root = require('react-dom/client').createRoot(document.createElement('div'));
    let fired = 0;
    function Timer() {
      React.useEffect(() => void setTimeout(() => fired++), []);
      return null;
    }
    Error.captureStackTrace = () => { throw new Error('no stacks today'); };
    require('react-dom').flushSync(() => root.render([1, 2].map((key) => React.createElement(Timer, { key }))));
    await new Promise((resolve) => setTimeout(resolve, 50));
    print({ said, fired });`);
  expect(result).toEqual({ said: [expect.stringContaining('no stacks today')], fired: 2 });
});
