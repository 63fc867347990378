// Next.js keeps its routes on the server, so they are read from the project's folders.

import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fitsRoute } from './routes';
import { routeOf } from './session/screens';

const APP_PAGE = /^(.*)\/page\.([jt]sx?|mdx)$/;
const PAGES_PAGE = /^(?!\/(?:api\/|_|404\.|500\.))(.*?)(\/index)?(?<!\.(?:test|spec|stories|d))\.([jt]sx?|mdx)$/;
// A private folder, a slot, or a route that intercepts another.
const NO_SCREEN = /\/(_|@|\(\.)/;

const patternOf = (folders: string): string =>
  folders
    .replace(/\/(\([^/]*\)|\[\[[^/]*]])(?=\/|$)/g, '')
    .replace(/\[\.\.\.([^/]+)]/g, ':$1*')
    .replace(/\[([^/]+)]/g, ':$1');

function patternsIn(project: string, name: string, page: RegExp): string[] {
  const folder = [join(project, name), join(project, 'src', name)].find((path) => existsSync(path));
  return (folder ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : []).flatMap((file) => {
    const folders = page.exec(`/${file.replaceAll('\\', '/')}`)?.[1];
    return folders === undefined || NO_SCREEN.test(folders) ? [] : patternOf(folders);
  });
}

/** Empty if no route fits the screen that is showing, since the folder is then another project's. */
export function nextRoutesIn(project: string, screen: string): string[] {
  const patterns = [...patternsIn(project, 'app', APP_PAGE), ...patternsIn(project, 'pages', PAGES_PAGE)];
  const urls = patterns.map((pattern) => new URL(pattern || '/', screen).href);
  return urls.some((url) => fitsRoute(routeOf(url), routeOf(screen))) ? urls : [];
}
