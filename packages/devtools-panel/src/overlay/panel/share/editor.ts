import { type Location, unowned } from '@react-effect-monitor/core';
import { fullPlace } from '../format';

/** Resolves to whether anything took the request. */
export async function openInEditor(location: Location, editorUrl?: string): Promise<boolean> {
  try {
    if (editorUrl) {
      followLink(fillIn(editorUrl, location));
      return true;
    }
    const endpoint = devServerEndpoint(location);
    return endpoint !== undefined && (await unowned(() => fetch(endpoint))).ok;
  } catch {
    return false;
  }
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

/** Goes by the scripts that the page loaded, so that the app's own server never gets a request it does not know. */
function devServerEndpoint(location: Location): string | undefined {
  const urls = [
    ...[...document.scripts].map((script) => script.src),
    ...performance.getEntriesByType('resource').map((entry) => entry.name),
  ];
  const baseBefore = (marker: string): string | undefined => urls.find((url) => url.includes(marker))?.split(marker)[0];

  const vite = baseBefore('/@vite/client');
  if (vite) return `${vite}/__open-in-editor?${new URLSearchParams({ file: fullPlace(location) })}`;

  const next = baseBefore('/_next/static/');
  if (!next) return undefined;
  const [line, column] = [`${location.line}`, `${location.column}`];
  // Next renamed its parameters during version 15.
  const query = new URLSearchParams({ file: location.file, line1: line, column1: column, lineNumber: line, column });
  return `${next}/__nextjs_launch-editor?${query}`;
}
