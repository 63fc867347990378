/** Goes by the scripts that the page loaded, so that no server gets a request that it does not know. */
function urlBefore(marker: string): string | undefined {
  const urls = [
    ...[...document.scripts].map((script) => script.src),
    ...performance.getEntriesByType('resource').map((entry) => entry.name),
  ];
  return urls.find((url) => url.includes(marker))?.split(marker)[0];
}

/** The URL under which Vite serves the project, if it serves this page's scripts. A backend's page may lack its client. */
export const viteUrl = (): string | undefined => urlBefore('/@vite/client') ?? urlBefore('/node_modules/.vite/');

export const nextUrl = (): string | undefined => urlBefore('/_next/static/');
