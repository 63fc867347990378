import type { Resource, Standing } from '../ownership/model';
import { inBackground } from '../platform';
import type { Probe } from './probe';

const BLOB_URL = /blob:[^\s"')#?]+/g;

let shown: Set<string> | undefined;

/** The page is searched once for all the URLs that are judged in one task. */
function shownUrls(): Set<string> {
  if (shown) return shown;
  inBackground(() => (shown = undefined), 0);
  shown = new Set();
  for (const element of globalThis.document?.querySelectorAll('[src^="blob:"], [href^="blob:"], [style*="blob:"]') ??
    []) {
    for (const name of ['src', 'href', 'style'])
      for (const url of element.getAttribute(name)?.match(BLOB_URL) ?? []) shown.add(url);
  }
  return shown;
}

export const objectUrls: Probe = ({ patcher, registry }) => {
  // A test's stand-in may give the same text each time.
  const alive = new Map<unknown, Resource[]>();

  patcher.follow(
    () => globalThis.URL,
    'createObjectURL',
    (holder) =>
      patcher.owned(holder, 'createObjectURL', ({ work, boundary }) => (url) => {
        if (typeof url !== 'string') return;
        const standing = (): Standing => (shownUrls().has(url) ? 'used' : 'stays');
        const resource = registry.start(
          work,
          { kind: 'object-url', api: 'createObjectURL', detail: 'createObjectURL', standing },
          boundary,
        );
        if (!alive.get(url)?.push(resource)) alive.set(url, [resource]);
      }),
  );
  patcher.follow(
    () => globalThis.URL,
    'revokeObjectURL',
    (holder) =>
      patcher.after(holder, 'revokeObjectURL', (_, [url]) => {
        alive.get(url)?.forEach((resource) => registry.release(resource));
        alive.delete(url);
      }),
  );
};
