import { type Location, nextUrl, unowned, viteUrl } from '@react-effect-monitor/core';
import { fullPlace } from '../format';

// React's development transform writes each file's path on disk into its JSX.
const PATH_ON_DISK = /(?:_jsxFileName =|fileName:) "([^"]+)"/;

/** Resolves to whether anything took the request. */
export async function openInEditor(location: Location, editorUrl?: string): Promise<boolean> {
  if (editorUrl) {
    followLink(fillIn(editorUrl, location));
    return true;
  }
  const [vite, next] = [viteUrl(), nextUrl()];
  return vite ? askVite(vite, location) : next !== undefined && askNext(next, location);
}

function fillIn(template: string, { file, line, column }: Location): string {
  const path = encodeURIComponent(file)
    .replace(/%2F|%5C/g, '/')
    .replaceAll('%3A', ':');
  return template.replaceAll('{file}', path).replaceAll('{line}', `${line}`).replaceAll('{column}', `${column}`);
}

function followLink(href: string): void {
  // A web editor must not replace the app; an editor's own scheme needs no tab.
  const target = /^(?!https?:)[a-z][\w+.-]*:/i.test(href) ? '' : '_blank';
  Object.assign(document.createElement('a'), { href, target, rel: 'noopener' }).click();
}

/** Undefined where the server is gone, refuses, or answers with the app's page for what it does not have. */
async function textAt(url: string): Promise<string | undefined> {
  const response = await unowned(() => fetch(url)).catch(() => undefined);
  return response?.ok && !response.headers.get('content-type')?.includes('html') ? response.text() : undefined;
}

/** The project's folder on disk, from modules that the page has loaded already. */
async function rootOf(vite: string, file: string): Promise<string | undefined> {
  const entries = [...document.scripts].flatMap(({ src }) => src.split('?')[0]?.split(`${vite}/`)[1] ?? []);
  for (const path of [file, ...entries].filter((one) => !/^@vite|node_modules\//.test(one))) {
    const onDisk = PATH_ON_DISK.exec((await textAt(`${vite}/${path}`)) ?? '')?.[1];
    if (onDisk?.endsWith(`/${path}`)) return onDisk.slice(0, -path.length);
  }
  return undefined;
}

/** Vite says yes even to a file that is not there, and looks for it from where it was started, not from its root. */
async function askVite(vite: string, location: Location): Promise<boolean> {
  const isAbsolute = /^(\/|[A-Za-z]:)/.test(location.file);
  const served = isAbsolute ? `@fs/${location.file.replace(/^\//, '')}` : location.file;
  if ((await textAt(`${vite}/${encodeURI(served)}?raw`)) === undefined) return false;
  const file = (isAbsolute ? '' : ((await rootOf(vite, served)) ?? '')) + fullPlace(location);
  return (await textAt(`${vite}/__open-in-editor?${new URLSearchParams({ file })}`)) !== undefined;
}

async function askNext(next: string, location: Location): Promise<boolean> {
  const [line, column] = [`${location.line}`, `${location.column}`];
  // Next renamed its parameters during version 15.
  const query = new URLSearchParams({ file: location.file, line1: line, column1: column, lineNumber: line, column });
  return (await textAt(`${next}/__nextjs_launch-editor?${query}`)) !== undefined;
}
