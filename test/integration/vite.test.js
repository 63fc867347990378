import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { findingsOn, serveVite, soon, toggleClock } from '../support/app.js';
import { launchChromium } from '../support/chromium.js';
import { createProject } from '../support/project.js';

let browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser.close());

describe.each([
  { name: 'Fast Refresh', config: 'vite.config.js' },
  { name: 'the React Compiler', config: 'vite.compiler.config.js', compiled: true },
  { name: 'React DevTools before the monitor', config: 'vite.devtools.config.js', devtools: true },
  {
    name: 'React DevTools after the monitor',
    config: 'vite.devtools.config.js',
    devtools: true,
    query: '?monitor-first',
  },
])('Vite with $name', ({ config, compiled, devtools, query = '' }) => {
  let project, server, page;
  const problems = [];

  beforeAll(async () => {
    project = createProject('test/fixtures/app');
    server = await serveVite(project, '--config', config);
    page = await browser.newPage();
    page.setDefaultTimeout(90_000);
    await page.goto(server.url + query);
    await page.getByRole('button', { name: 'Effect monitor' }).waitFor();
    page.on('load', () => problems.push('The page reloaded.'));
    page.on('pageerror', (error) => problems.push(error.message));
  });
  afterAll(async () => {
    await page?.close();
    await server?.close();
    project.remove();
  });

  /** Edits a component, and waits until the page shows the next version of it. */
  async function edit(name, change = (code) => code) {
    const file = `src/${name.toLowerCase()}.jsx`;
    const [label, version] = new RegExp(`${name} (\\d+):`).exec(project.read(file));
    const next = `${name} ${Number(version) + 1}:`;
    // The file watcher drops a change that comes right after another.
    await soon(() => {
      project.write(file, change(project.read(file)).replace(label, next));
      change = (code) => code;
      return page
        .getByText(next)
        .waitFor({ timeout: 5000 })
        .then(() => true);
    }).toBe(true);
  }

  test('edits raise no finding, whether they keep the state or remount', async () => {
    for (let edits = 0; edits < 4; edits++) await edit('Sound');
    await edit('Sound', (code) => code.replace('  const [page', '  useState();\n$&'));
    expect(await findingsOn(page)).toEqual([]);
  });

  test('a leak is found at its line, also after edits, and the fix clears it', async () => {
    await page.getByRole('button', { name: 'Show' }).click();
    await edit('Clock', (code) => `// Two more\n// lines.\n${code}`);
    expect(await findingsOn(page)).toEqual([]);
    await page.getByRole('button', { name: 'Hide' }).click();
    await soon(() => findingsOn(page)).toEqual(['error leak Clock src/clock.jsx:8']);

    project.edit(
      'src/clock.jsx',
      /setInterval.*/.exec(project.read('src/clock.jsx'))[0],
      'const id = $&\nreturn () => clearInterval(id);',
    );
    await soon(() => findingsOn(page)).toEqual([]);
    await page.getByRole('button', { name: 'Show' }).click();
    await edit('Clock');
    await page.getByRole('button', { name: 'Hide' }).click();
    await toggleClock(page);
    expect(await findingsOn(page)).toEqual([]);
  });

  const clickFourTimes = async () => {
    for (let clicks = 0; clicks < 4; clicks++) await page.getByRole('button', { name: /Clicks/ }).click();
  };

  if (compiled) {
    test('a dependency that the compiler memoizes is no finding', async () => {
      await clickFourTimes();
      expect(await (await fetch(`${server.url}/src/title.jsx`)).text()).toContain('compiler-runtime');
      expect(await findingsOn(page)).toEqual([]);
    });
  } else {
    test('the fix of a needless re-run clears it, and the state stays', async () => {
      await clickFourTimes();
      await soon(() => findingsOn(page)).toEqual(['warning every-render Title src/title.jsx:6']);
      project.write(
        'src/title.jsx',
        project.read('src/title.jsx').replace('[options]', '[options.title]').replace('>Clicks', '>Fixed Clicks'),
      );
      await page.getByText('Fixed Clicks: 4').waitFor();
      await clickFourTimes();
      expect(await findingsOn(page)).toEqual([]);
    });
  }

  if (devtools) {
    test('DevTools reads the hooks of a watched component as they were written', async () => {
      const hooks = await page.evaluate(() => {
        const [renderer] = globalThis.__REACT_DEVTOOLS_GLOBAL_HOOK__.rendererInterfaces.values();
        renderer.flushInitialOperations();
        const id = renderer.getElementIDForHostInstance(document.getElementById('sound'));
        return renderer.inspectElement(1, id, null, true).value.hooks.data.map(({ name }) => name);
      });
      expect(hooks).toEqual(['State', 'State', 'State', 'Effect', 'Effect']);
      expect(await findingsOn(page)).toEqual([]);
    });
  }

  test('the page never reloaded or threw', () => expect(problems).toEqual([]));
});
