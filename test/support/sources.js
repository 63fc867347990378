import { cpSync, existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';
import { createProject } from './project.js';

/** A small app with one library, for the tests of whose code a frame is and where it lies. */
export function createSourcesProject() {
  const project = createProject('test/fixtures/sources');
  cpSync(project.path('online'), project.path('node_modules/online'), { recursive: true });
  project.write('node_modules/online/package.json', '{ "name": "online", "type": "module", "main": "index.js" }');
  return project;
}

/** Serves a page with these tags, and the project's `out` folder. */
export async function servePage(project, tags = '') {
  const server = createServer(({ url }, response) => {
    const file = `out${url}`;
    if (url === '/') {
      response.setHeader('content-type', 'text/html');
      response.end(`<!doctype html><link rel="icon" href="data:,"><div id="root"></div>${tags}`);
    } else if (existsSync(project.path(file))) {
      response.setHeader('content-type', 'text/javascript; charset=utf-8').end(project.read(file));
    } else response.writeHead(404).end();
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/** Opens the app and visits some of its parts. */
export async function visitParts(browser, url, names) {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  page.setDefaultTimeout(90_000);
  const [said, read] = [[], []];
  page.on('console', (message) => message.type() === 'warning' && said.push(message.text()));
  page.on('request', (request) => request.resourceType() === 'fetch' && read.push(new URL(request.url()).pathname));
  await page.goto(url);
  await page.waitForFunction(() => window.visit);
  await page.evaluate((all) => window.visit(all), names);
  const ask = (method) => page.evaluate((key) => globalThis[Symbol.for('react-effect-monitor')].engine[key](), method);
  const report = () => ask('wantFormerIds').then(() => ask('report'));
  return { page, said, read, report, reportAlarms: () => ask('reportAlarms') };
}

export const summaryOf = (findings) =>
  findings.map(
    ({ severity, rule, component, library, location }) =>
      `${severity} ${rule} ${component} ${library && severity === 'info' ? '' : `${location?.file}:${location?.line} `}${library ?? 'app'}`,
  );

export const idsOf = ({ id, evidence }) => [id, ...(evidence.formerIds ?? [])];
