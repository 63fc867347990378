import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { routeHrefsIn } from '../../packages/core/src/react/routes.ts';
import { noteGaps } from '../../packages/scan/src/gaps.ts';
import { createLog } from '../../packages/scan/src/log.ts';
import { nextRoutesIn } from '../../packages/scan/src/next-routes.ts';
import { createRoutes } from '../../packages/scan/src/routes.ts';

const APP = 'http://localhost:3000';

test('a route with a parameter is visited through a link, and is never opened', () => {
  const routes = createRoutes(['/', '/posts/new', '/users/7?tab=1', '/docs/a/b']);
  const paths = ['/', '/posts/new', '/posts/:id', '/users/:id', '/docs/:rest*', '/logout', '/inbox'];
  routes.add(paths.map((path) => APP + path));
  expect(routes.summary()).toEqual({ known: 6, unvisited: ['/posts/:id', '/inbox'] });
  routes.noteTried(routes.next());
  expect([routes.next(), routes.untried()]).toEqual([undefined, ['/posts/:id']]);
});

test("TanStack Router's routes are read from its router", () => {
  const routesByPath = { '/': {}, '/posts/$postId': {}, '/files/$': {}, '/{-$lang}/about': {}, '/$': {} };
  const router = { routesByPath, basepath: '/app', history: { createHref: (href) => href } };
  const root = { child: { tag: 0, memoizedProps: { router } } };
  expect(routeHrefsIn([root])).toEqual(['/app/', '/app/posts/:postId', '/app/files', '/app/about']);
});

test("Next.js's routes are read from the project's folders, unless they are another project's", () => {
  const project = mkdtempSync(join(tmpdir(), 'effect-monitor-routes-'));
  onTestFinished(() => rmSync(project, { recursive: true }));
  const app = ['', '(shop)/cart/', 'posts/[id]/', 'docs/[[...all]]/', '_parts/', '@modal/(.)cart/'];
  const pages = ['old/index.js', 'files/[...path].tsx', '_app.js', 'api/user.js', '404.js', 'old/a.test.js'];
  for (const file of [...app.map((folder) => `src/app/${folder}page.tsx`), ...pages.map((page) => `pages/${page}`)]) {
    mkdirSync(dirname(join(project, file)), { recursive: true });
    writeFileSync(join(project, file), '');
  }
  expect(nextRoutesIn(project, `${APP}/posts/7`).sort()).toEqual(
    ['/', '/cart', '/docs', '/files/:path*', '/old', '/posts/:id'].map((path) => APP + path),
  );
  expect(nextRoutesIn(project, `${APP}/elsewhere`)).toEqual([]);
});

test.each([
  ['a navigation of buttons', { screens: 2, buttons: 2, isInButtonMenu: true }, true],
  ['three buttons on the only screen', { screens: 1, buttons: 3 }, true],
  ['buttons on screens that links led to', { screens: 2, buttons: 3 }, false],
  ['buttons where each route was visited', { screens: 1, buttons: 3, routes: [`${APP}/0`] }, false],
])('whether a scan has left something out with %s', (_, { screens, buttons, isInButtonMenu, routes = [] }, isSo) => {
  const log = createLog();
  for (let index = 0; index < screens; index++) log.screens.push(`/${index}`);
  for (let index = 0; index < buttons; index++) log.unpressed.set(index, { label: `${index}`, isInButtonMenu });
  log.routes.add(routes);
  noteGaps(log, { maxPages: 50 }, true);
  expect(log.hasLeftOut).toBe(isSo);
});
