import { viteUrl } from '../platform/dev-server';
import { namespaceOf } from './paths';

/** Where the app's modules come from. The monitor is bundled with them, so its own script tells. */
export interface Home {
  /** The URL of the project's folder, where a dev server serves that as it is. */
  base: string | undefined;
  /** Whether the script at this URL is served from elsewhere. */
  isForeign(url: string): boolean;
  /** We ask for nothing of a third party's server. */
  mayDownload(url: string): boolean;
  /** The monitor was put into the page from outside, so its script says nothing of the app's. */
  isGuest: boolean;
}

const isServed = (url: string): boolean => /^https?:/.test(url);
const isLoopback = (hostname: string): boolean => /^(127\.[\d.]+|\[::1]|(.+\.)?localhost)$/.test(hostname);

export function findHome(ownUrl: string): Home {
  const base = viteUrl() ?? /^(https?:.*?)\/(?:node_modules\/\.vite|@fs)\//.exec(ownUrl)?.[1];
  const origins = [location.href, ownUrl, base ?? ''].filter(isServed).map((url) => new URL(url).origin);
  const isGuest = !isServed(ownUrl) && namespaceOf(ownUrl) === undefined;
  const isNear = ({ hostname }: URL): boolean =>
    hostname === location.hostname || (!isServed(ownUrl) && isLoopback(hostname));
  const isApps = (url: URL): boolean => origins.includes(url.origin) || (isGuest && isNear(url));

  return {
    base,
    isGuest,
    isForeign: (url) => /^(https?|[\w-]+-extension):/.test(url) && !isApps(new URL(url)),
    mayDownload: (url) => isServed(url) && (isApps(new URL(url)) || isNear(new URL(url))),
  };
}
